using System.Text;
using FormState.Core.Budgets;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation;

/// <summary>One rule as it was written, such as between:1,5.</summary>
/// <param name="Parameters">What follows the colon. Null where there is no colon.</param>
internal sealed record RuleText(string Name, string? Parameters)
{
    /// <summary>It is the nothing between two bars, as in "required||email".</summary>
    public bool IsBlank => Name.Length == 0 && Parameters is null;

    public static RuleText Parse(string rule)
    {
        var parts = rule.Split(':', 2);
        return new RuleText(parts[0].Trim(), parts.ElementAtOrDefault(1));
    }

    /// <summary>Reads one line of CSV: quotes keep commas, and a doubled quote is a quote.</summary>
    public static string[] SplitParameters(ReadOnlySpan<char> text)
    {
        // Binding a parameter often takes a set or a list of them too.
        Work.SpendOnEach(text.Count(',') + 1, steps: 5, bytes: 100);
        Work.Spend(text.Length / 8);
        var values = new List<string>();
        while (true)
        {
            var value = new StringBuilder();

            // Only spaces may come before an opening quote. Later quotes are ordinary characters.
            if (text.TrimStart(' ') is ['"', .. var quoted])
            {
                text = ReadQuoted(quoted, value);
            }

            var comma = text.IndexOf(',');
            value.Append(comma < 0 ? text : text[..comma]);
            values.Add(value.ToString());
            if (comma < 0)
            {
                return [.. values];
            }

            text = text[(comma + 1)..];
        }
    }

    public string[] ParametersFor(Rule rule)
    {
        if (string.IsNullOrEmpty(Parameters))
        {
            return [];
        }

        return rule.TakesWholeText ? [Parameters] : SplitParameters(Parameters);
    }

    /// <summary>Appends the text up to the closing quote, and gives what follows that.</summary>
    private static ReadOnlySpan<char> ReadQuoted(ReadOnlySpan<char> text, StringBuilder value)
    {
        while (!text.IsEmpty)
        {
            if (text.StartsWith("\"\""))
            {
                value.Append('"');
                text = text[2..];
            }
            else if (text[0] == '"')
            {
                return text[1..];
            }
            else
            {
                value.Append(text[0]);
                text = text[1..];
            }
        }

        return text;
    }
}

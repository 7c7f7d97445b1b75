using System.Globalization;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>Rules on uploads. Only a stored form's file fields have any.</summary>
internal static class FileRules
{
    public static IEnumerable<Rule> All() =>
    [
        OfFile("file", "", _ => _ => true),
        OfFile("image", "mode?", arguments =>
        {
            var allowSvg = arguments.Option("allow_svg");
            return file => MediaTypes.IsRasterImage(file.MediaType) || (allowSvg && file.MediaType == MediaTypes.Svg);
        }),
        OfFile("mimetypes", "values+", arguments =>
        {
            var types = Folded(arguments);
            return file => types.Contains(file.MediaType) || types.Contains($"{file.MediaType.Split('/')[0]}/*");
        }),
        OfFile("mimes", "values+", BindMimes),
        OfFile("extensions", "values+", arguments =>
        {
            var extensions = Folded(arguments);
            return file => extensions.Contains(Path.GetExtension(file.Name).TrimStart('.'));
        }),
        OfFile("dimensions", "values+", BindDimensions),
    ];

    private static HashSet<string> Folded(RuleArguments arguments) => new(arguments.Values.Select(value => value.Trim()), StringComparer.OrdinalIgnoreCase);

    private static Rule OfFile(string name, string signature, Func<RuleArguments, Func<FileFacts, bool>> bind) => new(name, signature, arguments =>
    {
        var test = bind(arguments);
        return field => field.FileOf(field.Value) is { } file && test(file);
    })
    { Traits = FieldTraits.File };

    private static Func<FileFacts, bool> BindMimes(RuleArguments arguments)
    {
        var extensions = Folded(arguments);
        if (extensions.FirstOrDefault(extension => MediaTypes.OfExtension(extension) is null) is { } unknown)
        {
            arguments.Refuse($"{Wording.Quote(unknown)} files can't be told from their content. Use `extensions` for them.");
        }

        return file => extensions.Any(extension => MediaTypes.Suits(file.MediaType, extension));
    }

    private static Func<FileFacts, bool> BindDimensions(RuleArguments arguments)
    {
        var tests = new List<Func<double, double, bool>>();
        foreach (var constraint in arguments.Values.Select(value => value.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            var bound = constraint[^1].Split('/') is [var over, var under] ? Number(over) / Number(under) : Number(constraint[^1]);
            Func<double, double, bool>? test = constraint[0] switch
            {
                "width" => (width, _) => width == bound,
                "min_width" => (width, _) => width >= bound,
                "max_width" => (width, _) => width <= bound,
                "height" => (_, height) => height == bound,
                "min_height" => (_, height) => height >= bound,
                "max_height" => (_, height) => height <= bound,
                // Whole pixels can only come so near to a ratio.
                "ratio" => (width, height) => Math.Abs((width / height) - bound) <= 1 / (Math.Max((width + height) / 2, height) + 1),
                "min_ratio" => (width, height) => width / height >= bound,
                "max_ratio" => (width, height) => width / height <= bound,
                _ => null,
            };
            if (test is null || !double.IsFinite(bound))
            {
                arguments.Refuse("Give constraints such as min_width=100, max_height=800 or ratio=3/2.");
                break;
            }

            tests.Add(test);
        }

        return file => file is { Width: { } width, Height: { } height } && tests.TrueForAll(test => test(width, height));

        static double Number(string text) => double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
    }
}

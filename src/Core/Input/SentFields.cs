using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>A value with the keys of the name that it came under.</summary>
internal readonly record struct SentField(string[] Keys, JsonData Value)
{
    /// <summary>The same value, named from further down its path.</summary>
    public SentField Skip(int keyCount) => this with { Keys = Keys[keyCount..] };
}

/// <summary>Collects the fields of a query or a form post in their order, within the limits.</summary>
internal sealed class SentFields(Limits limits, Faults faults)
{
    private const int MaxKeys = 600_000;

    private readonly List<SentField> fields = [];
    private int keyCount;

    public IReadOnlyList<SentField> All => fields;

    /// <summary>A fault was left out, so reading on is wasted work.</summary>
    public bool IsHopeless => faults.Truncated;

    /// <summary>Adds a field whose name or value is null where its bytes could not be decoded.</summary>
    public void AddText(string? name, string? value)
    {
        if (name is null || value is null)
        {
            var keys = FieldPath.Parse(name ?? "", limits);
            faults.Add(keys, "encoding", [], "This text is not valid in the request's encoding. Send UTF-8.");
            return;
        }

        Add(name, JsonData.Of(value));
    }

    /// <summary>Adds the members of a JSON body, whose keys may be flat names such as "guest.name".</summary>
    public void AddMembers(JsonMap json)
    {
        foreach (var (name, value) in json.Members.TakeWhile(_ => !IsHopeless))
        {
            Add(name, value);
        }
    }

    private void Add(string name, JsonData value)
    {
        var keys = FieldPath.Parse(name, limits);
        if (keys.Length > 1 && keys.Length + value.Depth >= limits.Depth)
        {
            faults.Add(
                keys[..1],
                "depth",
                [],
                $"This name nests deeper than the limit of {Wording.Count(limits.Depth, "level")}."
            );
            return;
        }

        keyCount += keys.Length;
        if (keyCount > MaxKeys)
        {
            faults.Add(
                keys,
                "limit",
                [],
                $"The fields' names have more parts than the limit of {Wording.Number(MaxKeys)} in all."
            );
            return;
        }

        Work.Spend(4, bytes: 120 + (40 * keys.Length));
        fields.Add(new SentField(keys, value));
    }
}

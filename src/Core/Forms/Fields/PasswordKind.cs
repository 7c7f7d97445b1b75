using FormState.Core.Forms.Definitions;
using FormState.Core.Validation;

namespace FormState.Core.Forms.Fields;

/// <summary>A text in which every character counts, spaces at its ends too.</summary>
internal sealed class PasswordKind(FormField owner) : FieldKind(owner)
{
    protected override string RuleName => "string";

    public override JsonData Cast(JsonData sent) => sent.AsString is "" ? JsonData.Null : Read(sent);

    protected override JsonData Read(JsonData sent) => sent.AsText is { } text ? JsonData.Of(text) : sent;

    protected override bool Accepts(Field field) => field.Value.AsString is not null;
}

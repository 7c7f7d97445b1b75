namespace FormState.Core.Validation.Rules;

/// <summary>What one test of a rule takes from the budget, beside the work that the test counts by itself.</summary>
/// <param name="Steps">For a value of any size.</param>
/// <param name="SizeShift">Each 2^SizeShift bytes of the value take one more step.</param>
internal readonly record struct RuleCost(int Steps, int SizeShift)
{
    public static RuleCost Of(string rule) =>
        rule switch
        {
            "url" => new(20, 0),
            "email" or "ip" or "ipv4" or "ipv6" or "iban" or "luhn" => new(8, 1),
            "contains" or "doesnt_contain" or "array_keys" or "encoding" => new(6, 0),
            "in" or "not_in" or "array" or "list" or "calendar" or "repeater" => new(1, 1),
            "min_words" or "max_words" or "json" or "base64" or "decimal" or "multiple_of" => new(4, 2),
            "mac_address" or "hex_color" or "ulid" or "uuid" or "timezone" or "extensions" => new(3, 3),
            _ => new(1, 3),
        };

    public long StepsFor(int bytes) => Steps + (bytes >> SizeShift);
}

namespace FormState.Core.Validation.Patterns;

/// <summary>PCRE's named sets, as the inside of a .NET character class.</summary>
internal static class CharacterSets
{
    private static readonly Dictionary<string, (string Ascii, string? Unicode)> Posix = new()
    {
        ["alpha"] = ("A-Za-z", @"\p{L}"),
        ["alnum"] = ("A-Za-z0-9", @"\p{L}\p{N}"),
        ["digit"] = ("0-9", @"\p{Nd}"),
        ["lower"] = ("a-z", @"\p{Ll}"),
        ["upper"] = ("A-Z", @"\p{Lu}"),
        ["word"] = ("A-Za-z0-9_", @"\p{L}\p{N}\p{Mn}\p{Pc}"),
        ["space"] = (@"\t-\r ", @"\s"),
        ["blank"] = (@"\t ", @"\t\p{Zs}"),
        ["punct"] = (@"!-/:-@\[-`{-~", @"\p{P}$+<=>^`|~"),
        ["xdigit"] = ("0-9A-Fa-f", null),
        ["cntrl"] = (@"\x00-\x1f\x7f", @"\p{Cc}"),
        ["graph"] = ("!-~", @"\p{L}\p{M}\p{N}\p{P}\p{S}"),
        ["print"] = (" -~", @"\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}"),
        ["ascii"] = (@"\x00-\x7f", null),
    };

    // .NET knows blocks, not scripts. These are the scripts' main ranges.
    private static readonly Dictionary<string, string> Scripts = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Latin"] =
            @"A-Za-z\u00aa\u00ba\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02b8"
            + @"\u1e00-\u1eff\u2c60-\u2c7f\ua722-\ua7ff\uff21-\uff3a\uff41-\uff5a",
        ["Greek"] = @"\u0370-\u03e1\u03f0-\u03ff\u1f00-\u1fff",
        ["Cyrillic"] = @"\u0400-\u052f\u2de0-\u2dff\ua640-\ua69f",
        ["Armenian"] = @"\u0531-\u058f",
        ["Hebrew"] = @"\u0591-\u05f4\ufb1d-\ufb4f",
        ["Arabic"] = @"\u0600-\u06ff\u0750-\u077f\u08a0-\u08ff\ufb50-\ufdff\ufe70-\ufefc",
        ["Devanagari"] = @"\u0900-\u097f",
        ["Bengali"] = @"\u0980-\u09ff",
        ["Tamil"] = @"\u0b80-\u0bff",
        ["Thai"] = @"\u0e01-\u0e3a\u0e40-\u0e5b",
        ["Georgian"] = @"\u10a0-\u10ff",
        ["Hangul"] = @"\u1100-\u11ff\u3131-\u318e\uac00-\ud7fb",
        ["Hiragana"] = @"\u3041-\u3096\u309d-\u309f\u30fc",
        ["Katakana"] = @"\u30a1-\u30ff\u31f0-\u31ff\uff66-\uff9f",
        ["Han"] = @"\u2e80-\u2fd5\u3005\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufad9",
        ["L&"] = @"\p{Lu}\p{Ll}\p{Lt}",
        ["Any"] = @"\u0000-\uffff",
    };

    public static string ForPosixName(string name, bool unicode)
    {
        if (!Posix.TryGetValue(name, out var set))
        {
            throw new FormatException("unknown POSIX class");
        }

        return unicode && set.Unicode is not null ? set.Unicode : set.Ascii;
    }

    /// <summary>The set of \d, \w, \s, \h or \v.</summary>
    public static string ForEscape(char letter, bool unicode) =>
        letter switch
        {
            'd' => ForPosixName("digit", unicode),
            'w' => ForPosixName("word", unicode),
            's' => ForPosixName("space", unicode),
            'h' => ForPosixName("blank", unicode),
            'v' => @"\n-\r\u0085\u2028\u2029",
            _ => throw new ArgumentOutOfRangeException(nameof(letter)),
        };

    /// <summary>The set of \p{name}, where the name is a script or a general category such as Lu.</summary>
    public static string ForProperty(string name)
    {
        if (Scripts.TryGetValue(name, out var script))
        {
            return script;
        }

        var isCategory = name.Length is 1 or 2 && name.All(char.IsAsciiLetter);
        return isCategory ? $@"\p{{{name}}}" : throw new FormatException("unknown Unicode property");
    }
}

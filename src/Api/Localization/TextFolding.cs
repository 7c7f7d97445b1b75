using System.Text;

namespace FormState.Api.Localization;

internal static class TextFolding
{
    /// <summary>Text without case or accents, for matching what people type: "Céleste" gives "celeste".</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        // Normalize throws on U+FFFE.
        foreach (var character in text.Replace('\ufffe', '\ufffd').Normalize(NormalizationForm.FormKD).ToLowerInvariant())
        {
            // Letters with a stroke or a ligature have no decomposition.
            _ = character switch
            {
                >= '\u0300' and <= '\u036f' => folded,
                'ß' => folded.Append("ss"),
                'æ' => folded.Append("ae"),
                'œ' => folded.Append("oe"),
                'ø' => folded.Append('o'),
                'ł' => folded.Append('l'),
                'đ' => folded.Append('d'),
                'ı' => folded.Append('i'),
                'ς' => folded.Append('σ'),
                _ => folded.Append(character),
            };
        }

        return folded.ToString().Normalize(NormalizationForm.FormC);
    }
}

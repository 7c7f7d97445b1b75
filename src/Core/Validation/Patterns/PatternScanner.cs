using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Core.Validation.Patterns;

/// <summary>
/// A position in a pattern. Each Take method moves past its token if that comes next, and otherwise stays.
/// </summary>
internal sealed class PatternScanner(string source)
{
    private int position;

    public bool AtEnd => position >= source.Length;

    public ReadOnlySpan<char> Rest => source.AsSpan(position);

    public void Skip(int count) => position += count;

    public bool TryTake(string text)
    {
        if (!Rest.StartsWith(text))
        {
            return false;
        }

        position += text.Length;
        return true;
    }

    /// <param name="token">Begins with \G, which holds it to the position.</param>
    public bool TryTake(Regex token, out Match match)
    {
        match = token.Match(source, position);
        position += match.Length;
        return match.Success;
    }

    public Rune TakeRune()
    {
        if (AtEnd || !Rune.TryGetRuneAt(source, position, out var rune))
        {
            throw new FormatException("it ends too early");
        }

        position += rune.Utf16SequenceLength;
        return rune;
    }
}

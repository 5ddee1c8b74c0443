using System.Globalization;
using System.Runtime.CompilerServices;

namespace GearCad.Kernel;

/// <summary>
/// Words with figures in them, written as an interpolated string. The figures stay numbers until
/// the sentence is shown, and then read the same in every locale. Unlike a
/// <see cref="FormattableString"/>, a long one can be split over lines with <c>+</c>.
/// </summary>
[InterpolatedStringHandler]
public sealed class Sentence
{
    private readonly List<Piece> pieces;

    /// <summary>For the compiler, which builds a sentence from an interpolated string.</summary>
    public Sentence(int literalLength, int formattedCount) => pieces = new(2 * formattedCount + 1);

    /// <summary>The words alone, with <c>{}</c> for each figure.</summary>
    internal string Wording => string.Concat(pieces.Select(piece => piece.Words ?? "{}"));

    /// <summary>For the compiler: adds words.</summary>
    public void AppendLiteral(string words) => pieces.Add(new(words, null, null));

    /// <summary>For the compiler: adds a figure, a name or another sentence.</summary>
    public void AppendFormatted(object? value, string? format = null) =>
        pieces.Add(new(null, value, format));

    /// <summary>The sentence as text.</summary>
    public override string ToString() => string.Concat(pieces.Select(Text));

    private static string? Text(Piece piece) =>
        piece.Value is IFormattable figure
            ? figure.ToString(piece.Format, CultureInfo.InvariantCulture)
            : piece.Words ?? piece.Value?.ToString();

    private sealed record Piece(string? Words, object? Value, string? Format);
}

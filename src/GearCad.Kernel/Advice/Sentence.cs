using System.Globalization;
using System.Runtime.CompilerServices;

namespace GearCad.Kernel;

/// <summary>
/// Words with figures in them, written as an interpolated string. The figures stay numbers until
/// the sentence is shown, and then read the same in every locale. Unlike a
/// <see cref="FormattableString"/>, a long one can be split over lines with <c>+</c>.
/// </summary>
/// <remarks>
/// A figure is a length, and can be shown in inches, if " mm" or " µm" follows it or if its format
/// starts with <c>length</c>, as in <c>--bore {bore:length 0.###}</c>. With <c>least</c> or
/// <c>most</c> instead it is a length at a limit, which is rounded up or down so that it still
/// holds when it is typed. With <c>module</c> it stays in mm.
/// </remarks>
[InterpolatedStringHandler]
public sealed class Sentence
{
    private const string Millimetres = " mm";
    private const string Microns = " µm";
    private const double MmPerMicron = 0.001;

    private readonly List<Piece> pieces;

    /// <summary>For the compiler, which builds a sentence from an interpolated string.</summary>
    public Sentence(int literalLength, int formattedCount) => pieces = new(2 * formattedCount + 1);

    /// <summary>The words alone, with <c>{}</c> for each figure.</summary>
    internal string Wording =>
        string.Concat(
            pieces.Select(piece => piece.Words ?? (piece.Value as Sentence)?.Wording ?? "{}")
        );

    /// <summary>For the compiler: adds words.</summary>
    public void AppendLiteral(string words) => pieces.Add(new(words, null, null));

    /// <summary>For the compiler: adds a figure, a name or another sentence.</summary>
    public void AppendFormatted(object? value, string? format = null) =>
        pieces.Add(new(null, value, format));

    /// <summary>The sentence as text, with its lengths in mm.</summary>
    public override string ToString() => ToString(inches: false);

    /// <summary>The sentence as text, with its lengths in inches or in mm.</summary>
    public string ToString(bool inches)
    {
        Piece[] flat = [.. Flattened()];
        string text = "";
        for (int i = 0; i < flat.Length; i++)
        {
            if (flat[i].Value is not IFormattable figure)
            {
                text += flat[i].Text;
                continue;
            }

            var format = FigureFormat.Parse(flat[i].Format);
            string next = i + 1 < flat.Length ? flat[i + 1].Text : "";
            bool inMicrons = StartsWith(next, Microns);
            bool hasUnit = inMicrons || StartsWith(next, Millimetres);
            if (!inches || !format.IsLength(hasUnit) || figure is not (double or int))
            {
                text += format.Show(figure);
                continue;
            }

            // The value of a flag must be one word, and as exact as it was in mm.
            bool isTyped = EndsInFlag(text);
            double size = Convert.ToDouble(figure, CultureInfo.InvariantCulture);
            double length = inMicrons ? MmPerMicron * size : size;
            text += format.InInches(length, isTyped) + (isTyped ? "in" : " in");
            if (hasUnit)
            {
                flat[i + 1] = new(next[Millimetres.Length..], null, null);
            }
        }

        return text;
    }

    // Not mm/min or mm².
    private static bool StartsWith(string words, string unit) =>
        words.StartsWith(unit, StringComparison.Ordinal)
        && (words == unit || " .,;:)".Contains(words[unit.Length]));

    private static bool EndsInFlag(string text) =>
        text.Split(' ') is [.., ['-', '-', ..] flag, ""] && char.IsLetter(flag[^1]);

    private IEnumerable<Piece> Flattened() =>
        pieces.SelectMany(piece => piece.Value is Sentence inner ? inner.Flattened() : [piece]);

    private sealed record Piece(string? Words, object? Value, string? Format)
    {
        public string Text => Words ?? Value?.ToString() ?? "";
    }
}

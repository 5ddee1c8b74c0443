namespace GearCad.Commands;

/// <summary>A sheet's notes, numbered and broken into lines.</summary>
/// <param name="Height">The height of their letters on paper, in mm.</param>
/// <param name="Lines">The lines, from the top down.</param>
internal sealed record NoteBlock(double Height, List<string> Lines)
{
    /// <summary>From baseline to baseline, in letter heights.</summary>
    public const double LineSpacing = 1.65;

    // The most that a note's number takes of its first line, as in "12. ".
    private const int NumberLength = 4;

    /// <summary>The notes as large as will fit an area; null if they cannot fit.</summary>
    public static NoteBlock? Fit(IReadOnlyList<string> notes, Area area)
    {
        foreach (double height in new[] { area.Lettering, Sheet.SmallestText })
        {
            int capacity = Pencil.Capacity(area.Size.X, height);
            List<string> lines = [.. notes.SelectMany((note, i) => Wrap(note, i + 1, capacity))];
            if (lines.Count * LineSpacing * height <= area.Size.Y)
            {
                return new(height, lines);
            }
        }

        return null;
    }

    // A word that is too long for a line is cut into pieces.
    private static List<string> Wrap(string note, int number, int capacity)
    {
        List<string> lines = [Invariant($"{number}.")];
        foreach (
            char[] letters in note.Split(' ')
                .SelectMany(word => word.Chunk(capacity - NumberLength))
        )
        {
            string word = new(letters);
            if (lines[^1].Length + word.Length < capacity)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}

namespace GearCad.Cli;

/// <summary>Where the program talks, and the folder that it works in.</summary>
/// <param name="Out">For results.</param>
/// <param name="Error">For warnings, errors and progress.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    // The width of the progress bar, and of what stands round it: "[] 100 %".
    private const int Cells = 40;
    private const int Caption = 8;

    private int shown = Cells;

    /// <summary>The folder that relative paths start from; empty for the current one.</summary>
    public string Folder { get; init; } = "";

    public bool ShowsProgress { get; init; }

    public RunContext Context =>
        new() { Progress = ShowsProgress ? Progress : null, DoubtsUnitOf = _ => true };

    /// <summary>Users' text with nothing in it that a terminal would obey.</summary>
    public static string Plain(string text) =>
        new(Array.ConvertAll(text.ToCharArray(), c => char.IsControl(c) && c != '\n' ? '?' : c));

    /// <summary>Writes a warning or an error. Nothing more can be done if that fails too.</summary>
    public void Say(string kind, string message)
    {
        try
        {
            Error.Write($"{kind}: {Plain(message)}\n");
        }
        catch (IOException) { }
    }

    /// <summary>Tells of a file that has been written.</summary>
    public void Wrote(string path) => Out.Write($"Wrote {Plain(path)}\n");

    /// <summary>Prints something while a job runs, with the progress bar out of its way.</summary>
    public void Interject(Action print)
    {
        lock (Error)
        {
            int filled = shown;
            Show(Cells);
            print();
            Show(filled);
        }
    }

    private void Progress(double done)
    {
        lock (Error)
        {
            Show((int)(Cells * Math.Clamp(done, 0, 1)));
        }
    }

    // A full bar is wiped away.
    private void Show(int filled)
    {
        if (filled != shown)
        {
            shown = filled;
            Error.Write(
                filled == Cells
                    ? $"\r{new string(' ', Cells + Caption)}\r"
                    : $"\r[{new string('#', filled).PadRight(Cells)}] {100 * filled / Cells} %"
            );
        }
    }
}

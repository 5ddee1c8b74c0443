using static System.FormattableString;

namespace GearCad.Export;

/// <summary>
/// Writes cutter paths as a program. The paths are already offset, so the controller's own
/// compensation stays off.
/// </summary>
internal sealed class GCodeWriter(Machining settings, bool inches, double tolerance)
{
    /// <summary>Writes the program and leaves the stream open.</summary>
    /// <param name="stream">Where it goes.</param>
    /// <param name="notes">
    /// The first lines of the header: a label of the program's own, and any text.
    /// </param>
    /// <param name="operations">In the order of cutting.</param>
    public void Write(
        Stream stream,
        IEnumerable<(string Label, string Text)> notes,
        IEnumerable<Operation> operations
    )
    {
        using TextSink sink = new(stream);
        Blocks blocks = new(sink, inches, tolerance);
        foreach (var (label, text) in notes.Concat(Header(blocks)))
        {
            blocks.Comment(label, text);
        }

        blocks.Line($"G17 {(inches ? "G20" : "G21")} G40 G90 G94");
        blocks.Line("G91.1");
        blocks.Line("M5");
        if (settings.Process == CuttingProcess.Mill)
        {
            blocks.RapidTo(settings.SafeHeight);
            blocks.Line(Invariant($"M3 S{settings.Power}"));
            blocks.Line("G4 P3");
        }

        foreach (var operation in operations)
        {
            blocks.Comment("Cut", operation.Name);
            blocks.Rapid(operation.Circuit.Entry);
            if (settings.Process == CuttingProcess.Mill)
            {
                Mill(blocks, operation);
            }
            else
            {
                Burn(blocks, operation.Circuit);
            }
        }

        blocks.Line("M5");
        blocks.Line("M2");
    }

    private List<(string, string)> Header(Blocks blocks)
    {
        List<(string, string)> lines = settings.Process switch
        {
            CuttingProcess.Mill =>
            [
                ("Process", settings.Climb ? "mill, climb" : "mill, conventional"),
                ("Cutter diameter", blocks.Show(settings.Diameter) + ", centre-cutting end mill"),
                ("Cut depth", blocks.Show(settings.Depth) + ", from Z0 on top of the stock"),
                (
                    "Step down",
                    Invariant(
                        $"{blocks.Show(settings.Depth / settings.Steps)}, {settings.Steps} times"
                    )
                ),
                ("Finish stock", blocks.Show(settings.FinishStock)),
                ("Safe height", blocks.Show(settings.SafeHeight)),
                ("Spindle speed", Invariant($"{settings.Power} rpm, clockwise")),
                ("Plunge feed", blocks.Show(settings.PlungeFeed) + "/min"),
            ],
            CuttingProcess.Wire =>
            [
                ("Process", "wire, one pass"),
                ("Kerf", blocks.Show(settings.Diameter)),
            ],
            _ =>
            [
                ("Process", "laser, one pass"),
                ("Kerf", blocks.Show(settings.Diameter)),
                ("Laser power", Invariant($"S{settings.Power}")),
            ],
        };
        return
        [
            .. lines,
            ("Feed", blocks.Show(settings.Feed) + "/min"),
            ("Lead radius", blocks.Show(settings.Lead) + ", less where there is no room"),
            ("Tolerance", blocks.Show(tolerance)),
            ("Holding", "there are no tabs, so hold the part and every slug"),
        ];
    }

    private void Mill(Blocks blocks, Operation operation)
    {
        for (double step = operation.Stepped ? 1 : settings.Steps; step <= settings.Steps; step++)
        {
            blocks.Plunge(-settings.Depth * step / settings.Steps, settings.PlungeFeed);
            Follow(blocks, operation.Circuit);
        }

        blocks.RapidTo(settings.SafeHeight);
    }

    // A threaded wire would be dragged through the part by the next rapid, so the program waits at
    // both ends of the cut.
    private void Burn(Blocks blocks, Circuit circuit)
    {
        bool wire = settings.Process == CuttingProcess.Wire;
        blocks.Line(
            wire ? "M0 (Pause: thread the wire here)\nM3" : Invariant($"M3 S{settings.Power}")
        );
        Follow(blocks, circuit);
        blocks.Line(wire ? "M5\nM0 (Pause: take the wire and the loose piece out)" : "M5");
    }

    private void Follow(Blocks blocks, Circuit circuit)
    {
        foreach (var move in circuit.Moves)
        {
            blocks.Cut(move, settings.Feed);
        }
    }
}

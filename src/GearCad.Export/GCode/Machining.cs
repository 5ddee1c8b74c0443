namespace GearCad.Export;

/// <summary>What does the cutting.</summary>
internal enum CuttingProcess
{
    Mill,
    Wire,
    Laser,
}

/// <summary>The settings of a program, in mm and minutes. Z = 0 is the top of the stock.</summary>
/// <param name="Process">What does the cutting.</param>
/// <param name="Diameter">The cutter's diameter, or the kerf.</param>
/// <param name="Feed">Along the path.</param>
/// <param name="Lead">The radius of the arcs that lead in and out, where there is room.</param>
internal sealed record Machining(CuttingProcess Process, double Diameter, double Feed, double Lead)
{
    /// <summary>The S word: a spindle's turns a minute, or a laser's power.</summary>
    public int Power { get; init; }

    public double Depth { get; init; }

    /// <summary>The greatest depth of one pass.</summary>
    public double StepDown { get; init; }

    public double PlungeFeed { get; init; }

    public double SafeHeight { get; init; }

    /// <summary>What roughing leaves for the finishing pass; zero for no such pass.</summary>
    public double FinishStock { get; init; }

    /// <summary>Whether the material lies to the right of the cutter's travel.</summary>
    public bool Climb { get; init; }

    /// <summary>The number of equal steps to the full depth.</summary>
    public double Steps =>
        Process == CuttingProcess.Mill ? Math.Max(1, Math.Ceiling(Depth / StepDown - 1e-9)) : 1;
}

/// <summary>One circuit of a program.</summary>
/// <param name="Name">For its comment.</param>
/// <param name="Circuit">The path of the cutter's centre.</param>
/// <param name="Stepped">
/// Whether a mill goes round at every step of depth, or once at the last.
/// </param>
internal sealed record Operation(string Name, Circuit Circuit, bool Stepped);

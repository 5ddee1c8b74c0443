using static System.FormattableString;

namespace GearCad.Export;

/// <summary>
/// Writes a machining plan as a program for LinuxCNC and grbl. Its paths are already offset, so the
/// controller's own compensation stays off.
/// </summary>
public static class GCodeWriter
{
    // A dwell of three seconds, in which the spindle comes up to speed.
    private const string SpinUp = "G4 P3";

    /// <summary>Writes the program and leaves the stream open.</summary>
    public static void Write(Stream stream, MachiningPlan plan, GCodeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(plan);
        Write(stream, plan.Settings, plan.Notes, plan.Operations, options ?? new());
    }

    internal static void Write(
        Stream stream,
        MachiningSettings settings,
        IEnumerable<SetupNote> notes,
        IEnumerable<MachiningOperation> operations,
        GCodeOptions options
    )
    {
        using TextSink sink = new(stream);
        GCodeBlocks blocks = new(sink, options.Inches, settings.Tolerance);
        GCodeHeader.Write(blocks, options.Title, notes, settings);
        Begin(blocks, settings, options.Inches);
        foreach (var operation in operations)
        {
            blocks.Comment("Cut", operation.Name);
            blocks.Rapid(operation.Entry);
            Cut(blocks, settings, operation);
        }

        blocks.Line("M5");
        blocks.Line("M2");
    }

    // Sets every mode that the program relies on: the XY plane, the unit, no compensation, absolute
    // positions, feeds a minute, and arc centres relative to their starts.
    private static void Begin(GCodeBlocks blocks, MachiningSettings settings, bool inches)
    {
        string unit = inches ? "G20" : "G21";
        blocks.Line($"G17 {unit} G40 G90 G94");
        blocks.Line("G91.1");
        blocks.Line("M5");
        if (settings.Milling is { } milling)
        {
            blocks.RapidTo(milling.SafeHeight);
            blocks.Line(Invariant($"M3 S{milling.SpindleSpeed}"));
            blocks.Line(SpinUp);
        }
    }

    private static void Cut(
        GCodeBlocks blocks,
        MachiningSettings settings,
        MachiningOperation operation
    )
    {
        if (settings.Milling is { } milling)
        {
            Mill(blocks, milling, operation, settings.Feed);
        }
        else if (settings.LaserPower is { } power)
        {
            Burn(blocks, power, operation, settings.Feed);
        }
        else
        {
            Erode(blocks, operation, settings.Feed);
        }
    }

    private static void Mill(
        GCodeBlocks blocks,
        MillingSettings milling,
        MachiningOperation operation,
        double feed
    )
    {
        long steps = milling.Steps;
        for (long step = steps - operation.Passes + 1; step <= steps; step++)
        {
            blocks.Plunge(-milling.CutDepth * step / steps, milling.PlungeFeed);
            blocks.Follow(operation.Moves, feed);
        }

        blocks.RapidTo(milling.SafeHeight);
    }

    private static void Burn(
        GCodeBlocks blocks,
        int power,
        MachiningOperation operation,
        double feed
    )
    {
        blocks.Line(Invariant($"M3 S{power}"));
        blocks.Follow(operation.Moves, feed);
        blocks.Line("M5");
    }

    // A threaded wire would be dragged through the part by the next rapid, so the program waits at
    // both ends of the cut.
    private static void Erode(GCodeBlocks blocks, MachiningOperation operation, double feed)
    {
        blocks.Line("M0 (Pause: thread the wire here)");
        blocks.Line("M3");
        blocks.Follow(operation.Moves, feed);
        blocks.Line("M5");
        blocks.Line("M0 (Pause: take the wire and the loose piece out)");
    }
}

using static System.FormattableString;

namespace GearCad.Export;

/// <summary>The comments at the head of a program, which tell the operator every setting.</summary>
internal static class GCodeHeader
{
    public static void Write(
        GCodeBlocks blocks,
        string? title,
        IEnumerable<SetupNote> notes,
        MachiningSettings settings
    )
    {
        if (title is not null)
        {
            blocks.Comment("Part", title);
        }

        foreach (var note in notes)
        {
            blocks.Comment(note.Label, note.Text.ToString());
        }

        if (settings.Milling is { } milling)
        {
            WriteMill(blocks, settings.CutterDiameter, milling);
        }
        else
        {
            WriteOnePass(blocks, settings);
        }

        string lead = blocks.Show(settings.LeadRadius);
        blocks.Comment("Feed", blocks.Show(settings.Feed) + "/min");
        blocks.Comment("Lead radius", lead + ", less where there is no room");
        blocks.Comment("Tolerance", blocks.Show(settings.Tolerance));
        blocks.Comment("Holding", "there are no tabs, so hold the part and every slug");
    }

    private static void WriteMill(GCodeBlocks blocks, double diameter, MillingSettings milling)
    {
        bool climb = milling.Direction == MillingDirection.Climb;
        string step = blocks.Show(milling.CutDepth / milling.Steps);
        blocks.Comment("Process", climb ? "mill, climb" : "mill, conventional");
        blocks.Comment("Cutter diameter", blocks.Show(diameter) + ", centre-cutting end mill");
        blocks.Comment(
            "Cut depth",
            blocks.Show(milling.CutDepth) + ", from Z0 on top of the stock"
        );
        blocks.Comment("Step down", Invariant($"{step}, {milling.Steps} times"));
        blocks.Comment("Finish stock", blocks.Show(milling.FinishStock));
        blocks.Comment("Safe height", blocks.Show(milling.SafeHeight));
        blocks.Comment("Spindle speed", Invariant($"{milling.SpindleSpeed} rpm, clockwise"));
        blocks.Comment("Plunge feed", blocks.Show(milling.PlungeFeed) + "/min");
    }

    private static void WriteOnePass(GCodeBlocks blocks, MachiningSettings settings)
    {
        bool wire = settings.Process == CuttingProcess.Wire;
        blocks.Comment("Process", wire ? "wire, one pass" : "laser, one pass");
        blocks.Comment("Kerf", blocks.Show(settings.CutterDiameter));
        if (settings.LaserPower is { } power)
        {
            blocks.Comment("Laser power", Invariant($"S{power}"));
        }
    }
}

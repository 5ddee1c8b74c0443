namespace GearCad.Analysis;

/// <summary>How a gear is generated in separate cuts. Lengths are in mm.</summary>
/// <param name="Gear">The gear or ring.</param>
public sealed record CutSpec(Gear Gear)
{
    /// <summary>
    /// A hob, a rack or a shaper that leaves no finishing stock. Null is the usual hob, or a ring's
    /// shaper. <see cref="Finish"/> takes the place of its tolerance.
    /// </summary>
    public ToolSpec? Tool { get; init; }

    /// <summary>A hob's cutting edges in one turn, from 1 to 500.</summary>
    public int Gashes { get; init; } = 12;

    /// <summary>The strokes of a rack or a shaper while the gear turns one pitch, to 500.</summary>
    public int Strokes { get; init; } = 20;

    /// <summary>
    /// f, how far a hob moves along the gear's axis for each turn of the gear, or null for
    /// <see cref="UsualAxialFeed"/>.
    /// </summary>
    public double? AxialFeed { get; init; }

    /// <summary>The wanted height of flats and feed marks.</summary>
    public double Finish { get; init; } = 0.001;

    /// <summary>Half a module.</summary>
    public static double UsualAxialFeed(Gear gear) => gear.Spec.Module / 2;

    /// <summary>The spec with its tool chosen, or a refusal.</summary>
    internal CutSpec Checked()
    {
        ArgumentNullException.ThrowIfNull(Gear);
        ToolLimits.Cuts.Check("gashes", Gashes);
        ToolLimits.Cuts.Check("strokes", Strokes);
        ToolLimits.AxialFeed.Check("axial-feed", AxialFeed);
        ToolLimits.Finish.Check("finish", Finish);
        var tool = (Tool ?? UsualTool()) with { Tolerance = Finish };
        tool.Check(Gear);
        if (tool is FormCutterSpec)
        {
            throw new DesignException(
                "kind",
                $"a form cutter does not roll, so it leaves no flats"
            );
        }

        if (tool is HobSpec { Stock: not 0 } or RackCutterSpec { Stock: not 0 })
        {
            throw new DesignException("stock", $"the cuts are those that finish the flank")
            {
                Near = 0,
            };
        }

        return this with
        {
            Tool = tool,
        };
    }

    private ToolSpec UsualTool() => Gear.Spec.Internal ? new ShaperCutterSpec() : new HobSpec();
}

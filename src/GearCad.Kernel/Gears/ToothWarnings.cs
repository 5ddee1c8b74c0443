namespace GearCad.Kernel;

/// <summary>Finds what a designer must know about the teeth of one gear, ring or rack.</summary>
internal sealed class ToothWarnings
{
    // In modules: the usual least tip thickness of a tooth that is not hardened.
    private const double LeastTipThickness = 0.2;

    // In modules. A smaller loss of flank or of depth is rounding.
    private const double LeastLoss = 1e-6;

    // Limits are shown to four decimals, rounded toward the safe side.
    private const double ShownScale = 1e4;

    private readonly List<DesignWarning> found = [];
    private readonly GearSpec spec;
    private readonly string name;

    private ToothWarnings(GearSpec spec, string name)
    {
        this.spec = spec;
        this.name = name;
    }

    /// <summary>See <see cref="Gear.WarningsAs"/>.</summary>
    public static IReadOnlyList<DesignWarning> Of(Gear gear, string name, string shiftParameter)
    {
        ToothWarnings warnings = new(gear.Spec, name);
        warnings.CheckUndercut(gear, shiftParameter);
        warnings.CheckTipRelief(gear.Tooth);
        warnings.CheckTipThickness(gear.TipThickness);
        warnings.CheckClearance();
        if (gear.Spec.Internal)
        {
            warnings.CheckTrimmedTips(gear.Tooth);
            warnings.CheckRootDepth(gear);
        }
        else
        {
            warnings.CheckEdges(gear.Tooth);
        }

        return [.. warnings.found];
    }

    /// <summary>See <see cref="RackBar.WarningsAs"/>.</summary>
    public static IReadOnlyList<DesignWarning> Of(RackBar bar, string name)
    {
        ToothWarnings warnings = new(bar.Spec, name);
        warnings.CheckTipThickness(bar.TipThickness);
        warnings.CheckClearance();
        return [.. warnings.found];
    }

    private static double RoundedUp(double value) => Math.Ceiling(value * ShownScale) / ShownScale;

    private static List<double> EdgeDiameters(Flank flank) =>
        [.. flank.Edges().Select(edge => 2 * edge.Length)];

    private void CheckUndercut(Gear gear, string shiftParameter)
    {
        if (!gear.Undercut)
        {
            return;
        }

        double least = RoundedUp(spec.LeastShift());
        Add(
            WarningKind.Undercut,
            $"The {name} is undercut: its flank starts at a diameter of "
                + $"{gear.FormDiameter:0.####} mm. --{shiftParameter} {least} or more avoids that.",
            spec.Shift,
            least
        );
    }

    private void CheckTipRelief(Tooth tooth)
    {
        bool hasRamp =
            !spec.Internal
            && spec.Rack.Right is { Relieved: true, Pieces: [.., { Zone: Zone.Tip }] };
        if (hasRamp && tooth.Right.Pieces[^1].Zone != Zone.Tip)
        {
            Add(
                WarningKind.TipReliefMissed,
                $"The cutter's ramp begins too high to touch the tips of the {name}, "
                    + $"so they have no relief."
            );
        }
    }

    private void CheckTipThickness(double thickness)
    {
        double least = LeastTipThickness * spec.Module;
        if (thickness < least)
        {
            Add(
                WarningKind.ThinTip,
                $"The tips of the {name} are thin: {thickness:0.####} mm. "
                    + $"The usual least is {least:0.####} mm, or twice that if hardened.",
                thickness,
                least
            );
        }
    }

    private void CheckClearance()
    {
        if (spec.Rack.Addendum >= spec.Rack.Dedendum && spec.TipDiameter is null)
        {
            Add(
                WarningKind.NoClearance,
                $"The addendum is not less than the dedendum, "
                    + $"so two such gears have no clearance at the root.",
                spec.Rack.Addendum,
                spec.Rack.Dedendum
            );
        }
    }

    private void CheckTrimmedTips(Tooth ring)
    {
        double flankEnd = Math.Min(
            ring.Right.Working?.Most ?? ring.RootRadial,
            ring.Left.Working?.Most ?? ring.RootRadial
        );
        double lost = ring.TipRadial - flankEnd;
        if (lost > LeastLoss * spec.Module)
        {
            Add(
                WarningKind.TrimmedTips,
                $"The shaper trims the tips of the {name} over {lost:0.######} mm of their height. "
                    + $"The flank is whole from a diameter of {RoundedUp(-2 * flankEnd)} mm.",
                lost
            );
        }
    }

    private void CheckRootDepth(Gear ring)
    {
        double shortfall = Shaper.RootRadius(spec) - ring.RootDiameter / 2;
        if (shortfall > LeastLoss * spec.Module)
        {
            Add(
                WarningKind.ShallowRoot,
                $"The shaper's teeth come to a point, so the root of the {name} is "
                    + $"{shortfall:0.####} mm short of the dedendum. "
                    + $"More --shaper-teeth cut deeper.",
                shortfall
            );
        }
    }

    // The flank is named where the other one has no edge in that place.
    private void CheckEdges(Tooth tooth)
    {
        var right = EdgeDiameters(tooth.Right);
        var left = tooth.IsSymmetric ? right : EdgeDiameters(tooth.Left);
        foreach (double diameter in right)
        {
            AddEdge(left.Contains(diameter) ? "flank" : "right flank", diameter);
        }

        foreach (double diameter in left)
        {
            if (!right.Contains(diameter))
            {
                AddEdge("left flank", diameter);
            }
        }
    }

    private void AddEdge(string flank, double diameter) =>
        Add(
            WarningKind.FlankEdge,
            $"The {flank} of the {name} has an edge at a diameter of {diameter:0.####} mm, "
                + $"where the cutter cuts away what it generated.",
            diameter
        );

    private void Add(
        WarningKind kind,
        Sentence sentence,
        double? value = null,
        double? limit = null
    ) =>
        found.Add(
            new(kind, sentence)
            {
                Part = name,
                Value = value,
                Limit = limit,
            }
        );
}

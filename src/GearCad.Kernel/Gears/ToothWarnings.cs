namespace GearCad.Kernel;

/// <summary>Finds what a designer must know about the teeth of one gear, ring or rack.</summary>
internal sealed class ToothWarnings
{
    /// <summary>In modules: the usual least clearance between a tip and a root.</summary>
    public const double UsualLeastClearance = 0.1;

    /// <summary>The same, as it must pass in spite of rounded diameters.</summary>
    public const double LeastPassingClearance = 0.099;

    // In modules: the usual least tip thickness of a tooth that is not hardened.
    private const double LeastTipThickness = 0.2;

    // In modules: half of a standard tooth's thickness, which leaves a quarter of its strength.
    private const double LeastRootThickness = Math.PI / 4;
    private const int RootIntervals = 8;

    // In modules. The lowest stub teeth, of Fellows' 5/7 pitch, are 1.6 deep. With less addendum
    // than this, two 20° gears of a usual size have a contact ratio below 1.
    private const double LeastDepth = 1.5;
    private const double LeastAddendum = 0.6;
    private const double UsualDepth = 1 + RackSpec.UsualDedendum;
    private const double UsualClearance = RackSpec.UsualDedendum - 1;

    // In modules: an eighth of the usual working depth. Most shapers trim less, from a tip that
    // adds little to a ring's long contact.
    private const double MostHarmlessTrim = 0.25;

    // In modules. A smaller loss of depth is rounding.
    private const double LeastLoss = 1e-6;

    // Limits are shown to four decimals, and a shift is chosen in twentieths.
    private const double ShownScale = 1e4;
    private const double ShiftScale = 20;

    private readonly List<DesignWarning> found = [];
    private readonly GearSpec spec;
    private readonly Tooth tooth;
    private readonly string name;
    private readonly string prefix;

    private ToothWarnings(GearSpec spec, Tooth tooth, string name, string prefix)
    {
        this.spec = spec;
        this.tooth = tooth;
        this.name = name;
        this.prefix = prefix;
    }

    private string Shift => prefix + "shift";

    private string TipDiameter => prefix + "tip-diameter";

    /// <summary>See <see cref="Gear.WarningsAs"/>.</summary>
    public static IReadOnlyList<DesignWarning> Of(Gear gear, string name, string prefix)
    {
        ToothWarnings warnings = new(gear.Spec, gear.Tooth, name, prefix);
        warnings.CheckUndercut(gear);
        warnings.CheckTipRelief();
        warnings.CheckProportions(gear.TipThickness);
        if (gear.Spec.Internal)
        {
            warnings.CheckTrimmedTips(gear);
            warnings.CheckRootDepth(gear);
        }
        else
        {
            warnings.CheckEdges();
        }

        return [.. warnings.found];
    }

    /// <summary>For a gear whose mate is not known: what a mesh would otherwise tell.</summary>
    public static IReadOnlyList<DesignWarning> OfLone(Gear gear, string name)
    {
        ToothWarnings warnings = new(gear.Spec, gear.Tooth, name, "");
        warnings.CheckFlankLength(gear);
        return [.. Of(gear, name, ""), .. warnings.found];
    }

    /// <summary>See <see cref="RackBar.WarningsAs"/>.</summary>
    public static IReadOnlyList<DesignWarning> Of(RackBar bar, string name)
    {
        ToothWarnings warnings = new(bar.Spec, bar.Tooth, name, "");
        warnings.CheckProportions(bar.TipThickness);
        return [.. warnings.found];
    }

    /// <summary>The least shift, in twentieths of a module, that avoids undercut.</summary>
    public static double RoundLeastShift(GearSpec spec) => RoundedUp(spec.LeastShift(), ShiftScale);

    private static double RoundedUp(double value, double scale) =>
        Math.Ceiling(value * scale) / scale;

    private static List<double> EdgeDiameters(Flank flank) =>
        [.. flank.Edges().Select(edge => 2 * edge.Length)];

    private void CheckUndercut(Gear gear)
    {
        if (!gear.Undercut)
        {
            return;
        }

        double least = RoundedUp(spec.LeastShift(), ShownScale);
        Sentence sentence =
            $"The {name} is undercut: its flank starts at a diameter of "
            + $"{gear.FormDiameter:0.####} mm.";
        found.Add(
            new(WarningKind.Undercut, sentence)
            {
                Part = name,
                Value = spec.Shift,
                Limit = least,
                Parameters = [Shift],
                Near = RoundedUp(least, ShiftScale),
            }
        );
    }

    // An involute is in contact for as many base pitches as it unrolls from its foot to its tip.
    private void CheckFlankLength(Gear gear)
    {
        if (
            spec is not { Internal: false, HelixAngle: 0 }
            || gear.BaseDiameter is not { } baseDiameter
        )
        {
            return;
        }

        double Roll(double diameter) =>
            Math.Sqrt(Math.Max(Math.Pow(diameter / baseDiameter, 2) - 1, 0));
        double ratio = spec.Teeth * (Roll(gear.TipDiameter) - Roll(gear.FormDiameter)) / Math.Tau;
        if (ratio < 1)
        {
            Add(
                WarningKind.LowContactRatio,
                $"The flanks of the {name} are so short that no mate gets a contact ratio above "
                    + $"{ratio:0.###}.",
                ratio,
                1,
                [Shift, TipDiameter, "addendum"]
            );
        }
    }

    private void CheckTipRelief()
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

    private void CheckProportions(double tipThickness)
    {
        CheckDepth();
        CheckTipThickness(tipThickness);
        CheckRootThickness();
        CheckCutterDepth();
        CheckClearance();
    }

    private void CheckDepth()
    {
        double depth = tooth.TipRadial - tooth.RootRadial;
        double modules = depth / spec.Module + LeastLoss;
        double addendum = modules - spec.Rack.Dedendum;
        if (modules >= LeastDepth && addendum >= LeastAddendum)
        {
            return;
        }

        double usual = UsualDepth * spec.Module;
        Add(
            WarningKind.StuntedTeeth,
            $"The teeth of the {name} are stunted: {depth:0.####} mm deep, with an addendum of "
                + $"{addendum:0.##} modules. A usual tooth is {usual:0.####} mm deep, with 1.",
            depth,
            usual,
            [TipDiameter, "addendum", "dedendum", "center-distance"]
        );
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
                least,
                [.. BacklashIfLarge(), TipDiameter, Shift, "addendum", "shaper-teeth"]
            );
        }
    }

    private void CheckRootThickness()
    {
        double halfway = (tooth.RootRadial + tooth.TipRadial) / 2;
        double thickness = Roots
            .Least(tooth.Thickness, tooth.RootRadial, halfway, RootIntervals)
            .Value;
        double least = LeastRootThickness * spec.Module;
        if (thickness < least)
        {
            Add(
                WarningKind.ThinRoot,
                $"The teeth of the {name} are weak: "
                    + $"only {thickness:0.####} mm thick in their lower half. "
                    + $"The usual least is {least:0.####} mm.",
                thickness,
                least,
                [.. BacklashIfLarge(), Shift, "dedendum"]
            );
        }
    }

    private string[] BacklashIfLarge() => ToothChecks.HasLargeBacklash(spec) ? ["backlash"] : [];

    private void CheckCutterDepth()
    {
        if (spec.Rack.IsShortened)
        {
            Add(
                WarningKind.ShortCutter,
                $"The cutter comes to a point before the usual dedendum of "
                    + $"{RackSpec.UsualDedendum} modules, so it takes the deepest that it allows, "
                    + $"{spec.Rack.Dedendum:0.####}, with next to no tip round.",
                spec.Rack.Dedendum,
                RackSpec.UsualDedendum
            );
        }
    }

    private void CheckClearance()
    {
        var rack = spec.Rack;
        double clearance = rack.Dedendum - rack.Addendum;
        if (spec.TipDiameter is not null || clearance >= LeastPassingClearance)
        {
            return;
        }

        double gap = clearance * spec.Module;
        Sentence none =
            $"The addendum is not less than the dedendum, "
            + $"so two such gears have no clearance at the root.";
        Sentence little =
            $"The addendum and the dedendum leave a clearance of only {gap:0.####} mm.";
        bool isNone = clearance <= 0;
        bool isTall = rack.Addendum > 1;
        found.Add(
            new(isNone ? WarningKind.NoClearance : WarningKind.LowClearance, isNone ? none : little)
            {
                Part = name,
                Value = isNone ? rack.Addendum : gap,
                Limit = isNone ? rack.Dedendum : UsualLeastClearance * spec.Module,
                Parameters = isTall ? ["addendum", "dedendum"] : ["dedendum", "addendum"],
                Near = isTall ? rack.Dedendum - UsualClearance : rack.Addendum + UsualClearance,
            }
        );
    }

    private void CheckTrimmedTips(Gear ring)
    {
        double lost = ring.TrimmedHeight!.Value;
        if (lost > MostHarmlessTrim * spec.Module)
        {
            double whole = ring.TipDiameter + 2 * lost;
            Add(
                WarningKind.TrimmedTips,
                $"The shaper trims the tips of the {name} over {lost:0.####} mm of their height, "
                    + $"which shortens the contact. The flank is whole from a diameter of "
                    + $"{whole:least 0.####} mm.",
                lost,
                MostHarmlessTrim * spec.Module,
                ["shaper-teeth"]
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
                    + $"{shortfall:0.####} mm short of the dedendum.",
                shortfall,
                parameters: ["shaper-teeth"]
            );
        }
    }

    // The flank is named where the other one has no edge in that place.
    private void CheckEdges()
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
        double? limit = null,
        string[]? parameters = null
    ) =>
        found.Add(
            new(kind, sentence)
            {
                Part = name,
                Value = value,
                Limit = limit,
                Parameters = parameters ?? [],
            }
        );
}

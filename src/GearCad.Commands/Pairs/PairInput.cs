using Play = GearCad.Analysis.ContactAnalysis;

namespace GearCad.Commands;

/// <summary>A pinion and its mate, generated and known to run together.</summary>
/// <param name="Pinion">The pinion.</param>
/// <param name="Mate">A gear or ring; null for a rack.</param>
/// <param name="Bar">The rack, if the mate is one.</param>
/// <param name="Body">What both bodies share: width, herringbone and finish.</param>
/// <param name="Play">How their outlines run.</param>
internal sealed record GearPair(Gear Pinion, Gear? Mate, RackBar? Bar, Body Body, Play Play)
{
    public Gearing Gearing => Play.Gearing;

    public ContactPath Path => Play.Path!;

    /// <summary>What sentences and file names call the mate.</summary>
    public string MateName =>
        Gearing.Mate.ReferenceCurvature switch
        {
            > 0 => "mate",
            < 0 => "ring",
            _ => "rack",
        };
}

/// <summary>The parameters that lay out a pair.</summary>
internal static class PairInput
{
    private const string NotOnRack = "to a gear or a ring, not to a rack";

    public static readonly Parameter MateTeeth = GearInput.Teeth with
    {
        Name = "mate-teeth",
        Alias = null,
        Help = "The mate's number of teeth. A rack needs none, and then has as many as the pinion.",
        Example = "40",
    };

    public static readonly Parameter MateShift = GearInput.Shift with
    {
        Name = "mate-shift",
        Alias = null,
        Help =
            "The mate's profile shift. Positive thickens the tooth, on a ring too. auto is the least, from zero up, that avoids undercut.",
        Default = null,
        Example = "0",
        Otherwise =
            "what the centre distance needs; without one, 0 for an involute and minus the pinion's for any other profile",
        Only = NotOnRack,
    };

    public static readonly Parameter PinionShift = GearInput.Shift with
    {
        Default = null,
        Example = "0",
        Otherwise = "what the centre distance needs; without one, 0",
    };

    public static readonly Parameter PinionTip = GearInput.TipDiameter with
    {
        Help = "The diameter of the pinion's blank.",
        Otherwise = "from the addendum and the shift, shortened to keep the clearance",
    };

    public static readonly Parameter MateTip = PinionTip with
    {
        Name = "mate-tip-diameter",
        Help = "The diameter of the mate's blank, or of a ring's opening.",
        Only = NotOnRack,
    };

    public static readonly Parameter CenterDistance = Parameter.Number(
        "center-distance",
        Units.Millimetres,
        Limits.Size,
        "The distance between the axes, or to a rack's pitch line. Shifts that are not given follow from it."
    ) with
    {
        Main = true,
        Otherwise = "from the shifts",
    };

    public static readonly Parameter Internal = GearInput.Internal with
    {
        Help = "Makes the mate a ring.",
    };

    public static readonly Parameter Rack = Parameter.Switch("rack", "Makes the mate a rack.");

    /// <summary>The pair, or a refusal if its teeth jam or miss each other.</summary>
    public static GearPair Read(Inputs inputs)
    {
        GearInput.ReadModule(inputs);
        var kind = (inputs.Switch(Internal), inputs.Switch(Rack)) switch
        {
            (true, true) => throw new DesignException(
                "rack",
                $"the mate is a ring or a rack, not both; leave out --internal or --rack"
            ),
            (true, _) => PartKind.Ring,
            (_, true) => PartKind.Bar,
            _ => PartKind.Wheel,
        };
        int teeth = inputs.Integer(GearInput.Teeth);
        int mateTeeth =
            kind == PartKind.Bar ? (int)inputs.Number(MateTeeth, teeth) : inputs.Integer(MateTeeth);
        if (kind == PartKind.Ring && mateTeeth <= teeth)
        {
            throw new DesignException(MateTeeth.Name, $"a ring needs more teeth than its pinion")
            {
                Near = teeth + 1,
            };
        }

        var first = GearInput.ReadShared(
            inputs,
            teeth,
            kind == PartKind.Wheel ? Math.Max(teeth, mateTeeth) : teeth
        );
        var (pinionSpec, mateSpec, distance) = ReadSpacing(
            inputs,
            first,
            MateOf(first, mateTeeth, kind),
            kind,
            MateShift
        );
        var body = BodyInput.ReadShared(inputs, first.Module);
        var pinion = Gear.Generate(
            GearInput.WithTip(
                inputs,
                PinionTip,
                kind == PartKind.Bar
                    ? pinionSpec
                    : Spacing.Shortened(pinionSpec, mateSpec, distance)
            )
        );
        var driver = Member.Of(pinion).Finished(body);
        if (kind == PartKind.Bar)
        {
            var bar = RackBar.Generate(mateSpec);
            return new(
                pinion,
                null,
                bar,
                body,
                Checked(inputs, new(driver, Member.Of(bar).Finished(body), distance))
            );
        }

        mateSpec = GearInput.WithTip(
            inputs,
            MateTip,
            Spacing.Shortened(mateSpec, pinionSpec, distance)
        );
        var mate = OnMate(() =>
            kind == PartKind.Ring
                ? ReadRing(inputs, driver, mateSpec, distance)
                : Gear.Generate(mateSpec)
        );
        Gearing gearing = new(driver, Member.Of(mate).Finished(body), distance);
        return new(
            pinion,
            mate,
            null,
            body,
            Checked(
                inputs,
                kind == PartKind.Ring && !inputs.Has(CenterDistance) ? Eased(gearing) : gearing
            )
        );
    }

    /// <summary>The unshifted toothing that meshes with a gear's.</summary>
    public static GearSpec MateOf(GearSpec gear, int teeth, PartKind kind) =>
        kind == PartKind.Ring
            ? gear with
            {
                Teeth = teeth,
                Shift = 0,
                TipDiameter = null,
                Internal = true,
            }
            : gear with
            {
                Teeth = teeth,
                Shift = 0,
                TipDiameter = null,
                Rack = gear.Rack.Complement,
                HelixAngle = 0 - gear.HelixAngle,
            };

    /// <summary>
    /// Makes the mate, and lays the blame for a refusal on its own parameters, such as
    /// <c>mate-shift</c>.
    /// </summary>
    public static T OnMate<T>(Func<T> make) =>
        Blaming("mate", make, name =>
            name is "teeth" or "shift" or "tip-diameter" or "bore" or "keyway"
                ? $"mate-{name}"
                : name
        );

    /// <summary>
    /// Makes one of several parts. A refusal names the part, and blames the parameters under the
    /// names that they have for it.
    /// </summary>
    public static T Blaming<T>(string part, Func<T> make, Func<string, string> rename)
    {
        try
        {
            return make();
        }
        catch (DesignException fault)
        {
            string[] others =
            [
                .. fault.Alternatives.Select(rename),
                CenterDistance.Name,
                PinionShift.Name,
            ];
            throw new DesignException(
                rename(fault.Parameter),
                $"on the {part}, {fault.Message}",
                others
            )
            {
                Near = fault.Near,
            };
        }
    }

    /// <summary>
    /// The ring, cut by the shaper that the inputs describe or else by one that suits the pinion.
    /// </summary>
    public static Gear ReadRing(Inputs inputs, Member pinion, GearSpec ring, double distance) =>
        inputs.Has(GearInput.ShaperTeeth)
        || inputs.Has(GearInput.ShaperShift)
        || inputs.Has(GearInput.ShaperFillet)
            ? Gear.Generate(GearInput.WithShaper(inputs, ring))
            : RingCutter.For(pinion, ring, distance);

    /// <summary>
    /// The play of a pair whose teeth neither jam nor miss each other; otherwise a refusal.
    /// </summary>
    /// <param name="gearing">The pair.</param>
    /// <param name="blame">The parameters that set its spacing.</param>
    public static Play Checked(Gearing gearing, params string[] blame)
    {
        double module = gearing.Pinion.Spec.Module;
        double clearance = Math.Min(gearing.PinionClearance, gearing.MateClearance);
        if (clearance < -1e-6 * module)
        {
            throw new DesignException(
                blame[0],
                $"a tip strikes the other gear's root, {-clearance:0.####} mm deep",
                [.. blame[1..], "dedendum"]
            );
        }

        Play play = new(gearing);
        if (!play.Engaged || play.Path is not { ContactRatio: > 0.01 } || play.CoastPath is null)
        {
            throw new DesignException(
                blame[0],
                $"the flanks do not stay in mesh",
                [.. blame[1..], "addendum"]
            );
        }

        // Shifts are often quoted to three decimals, which is worth this much.
        return play.FlankBacklash > -1e-3 * module
            ? play
            : throw new DesignException(
                blame[0],
                $"the teeth jam: they are {-play.FlankBacklash:0.####} mm too thick for this centre distance",
                [.. blame[1..], "backlash"]
            );
    }

    private static Play Checked(Inputs inputs, Gearing gearing)
    {
        Parameter[] tips =
            gearing.PinionClearance < 0 ? [PinionTip]
            : gearing.MateClearance < 0 ? [MateTip]
            : [];
        Parameter[] suspects =
        [
            .. tips,
            CenterDistance,
            MateShift,
            PinionShift,
            PinionTip,
            MateTip,
        ];
        return Checked(
            gearing,
            [.. suspects.Where(inputs.Has).Select(suspect => suspect.Name), MateTeeth.Name]
        );
    }

    // A ring has no rack to share with its pinion, so curved flanks whose shifts do not cancel are
    // drawn apart until they run free.
    private static Gearing Eased(Gearing gearing)
    {
        var spec = gearing.Pinion.Spec;
        double Spare(double distance) =>
            Math.Min(
                new Play(gearing.Parted(distance)).BacklashAtExactRatio - spec.Backlash,
                spec.Module
            );
        double most = Math.Min(spec.Module, gearing.CenterDistance / 2);
        return gearing.Conjugate || Spare(0) >= 0 || Spare(most) <= 0
            ? gearing
            : gearing.Parted(Roots.Between(Spare, 0, most));
    }

    /// <summary>
    /// Both toothings with their shifts, and the centre distance: whichever of the three are given,
    /// and the rest worked out.
    /// </summary>
    public static (GearSpec Pinion, GearSpec Mate, double Distance) ReadSpacing(
        Inputs inputs,
        GearSpec pinion,
        GearSpec mate,
        PartKind kind,
        Parameter mateShift
    )
    {
        double? own = inputs.Has(PinionShift)
            ? GearInput.ReadShift(inputs, PinionShift, pinion)
            : null;
        double? other =
            kind == PartKind.Bar ? 0
            : inputs.Has(mateShift) ? GearInput.ReadShift(inputs, mateShift, mate)
            : null;
        double? distance = inputs.Optional(CenterDistance);
        double reference =
            kind == PartKind.Bar ? pinion.Radius : CenterDistances.Reference(pinion, mate);
        if (distance is { } given)
        {
            double sum =
                (
                    kind == PartKind.Bar
                        ? (given - reference) / pinion.Module
                        : CenterDistances.ShiftSum(pinion, mate, given)
                )
                    is { } needed
                && Math.Abs(needed) <= Limits.Shift.Most
                    ? needed
                    : throw new DesignException(
                        CenterDistance.Name,
                        $"it is too far from the {reference:0.####} mm of these teeth without shifts",
                        MateTeeth.Name
                    )
                    {
                        Near = reference + Math.CopySign(pinion.Module, given - reference),
                    };

            // The smaller gear gains more from a positive shift, and suffers more from a negative
            // one.
            double share =
                kind == PartKind.Ring
                    ? 0
                    : (double)(sum > 0 ? mate.Teeth : pinion.Teeth) / (pinion.Teeth + mate.Teeth);
            own ??= sum - other ?? share * sum;
            other ??= sum - own;
        }
        else if (kind != PartKind.Bar && !Spacing.IsInvolute(pinion))
        {
            (own, other) = (own ?? -other, other ?? -own);
        }

        pinion = pinion with { Shift = inputs.Assume(PinionShift, (own ?? 0) + 0.0) };
        mate = mate with { Shift = inputs.Assume(mateShift, (other ?? 0) + 0.0) };
        distance ??= (
            kind == PartKind.Bar
                ? reference + pinion.Shift * pinion.Module
                : CenterDistances.Working(pinion, mate)
        )
            ?? throw new DesignException(
                inputs.Has(mateShift) ? mateShift.Name : PinionShift.Name,
                $"with these shifts the flanks have no line of action at any centre distance",
                PinionShift.Name
            );
        return (pinion, mate, inputs.Assume(CenterDistance, distance.Value));
    }
}

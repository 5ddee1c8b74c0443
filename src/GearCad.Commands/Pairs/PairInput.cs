namespace GearCad.Commands;

/// <summary>The parameters of a pair, and their binding to a <see cref="PairSpec"/>.</summary>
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
            "The mate's profile shift. Positive thickens the tooth, on a ring too. "
            + "auto is the least, from zero up, that avoids undercut.",
        Default = null,
        Example = "0",
        Otherwise =
            "what the centre distance needs; without one, "
            + "0 for an involute and minus the pinion's for any other profile",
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

    public static readonly Parameter PinionCrowning = BodyInput.Crowning with
    {
        Help =
            "Barrels the pinion's flanks: the relief of each at both ends of the face, "
            + "along the line of action. Each helix of a herringbone is crowned by itself.",
    };

    public static readonly Parameter MateCrowning = BodyInput.Crowning with
    {
        Name = "mate-crowning",
        Help = "Barrels the mate's flanks, as --crowning does the pinion's.",
    };

    public static readonly Parameter CenterDistance = Parameter.Number(
        "center-distance",
        Units.Millimetres,
        Limits.Size,
        "The distance between the axes, or to a rack's pitch line. "
            + "Shifts that are not given follow from it."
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

    public static readonly Parameter MateBore = BodyInput.Bore with
    {
        Name = "mate-bore",
        Help = "The diameter of the mate's bore.",
        Main = false,
    };

    public static readonly Parameter MateKeyway = BodyInput.Keyway with
    {
        Name = "mate-keyway",
        Help = "Adds a keyway of DIN 6885-1 to the mate's bore.",
    };

    /// <summary>The pair that the inputs describe.</summary>
    public static GearPair Design(Inputs inputs)
    {
        // Bodies and gauges take their usual sizes from the gears, so those are cut first.
        var spec = ReadTeeth(inputs);
        var gears = PairGears.Cut(spec);
        var shared = spec.Body!;
        inputs.Assume(PairCommand.CenterError, spec.UsualCenterError);
        spec = spec with
        {
            Body = BodyInput.ReadCore(inputs, shared, gears.Pinion.RootDiameter),
            Gauges = InspectionInput.Read(inputs, gears.Pinion),
            Load = LoadInput.Read(inputs),
            CenterError = inputs.Optional(PairCommand.CenterError),
            Speed = inputs.Optional(DutyInput.Speed),
            MateBody = ReadMateBody(inputs, shared, gears) with
            {
                Crowning = inputs.Number(MateCrowning),
            },
        };
        var pair = GearPair.Design(spec, gears);
        LoadInput.ConfirmEdition(inputs, pair.Mesh.Strength);
        return pair;
    }

    /// <summary>The toothing of a pair, with what both bodies share.</summary>
    public static PairSpec ReadTeeth(Inputs inputs)
    {
        HelixInput.Settle(inputs, GearInput.Teeth, LayOutPinion);
        var unshifted = ReadUnshifted(inputs);
        if (inputs.Has(CenterDistance))
        {
            inputs.Assume(CenterDistance, PairLayout.Of(unshifted).CenterDistance);
        }

        var spec = WithShifts(inputs, unshifted);
        var layout = PairLayout.Of(spec);
        inputs.Assume(PinionShift, layout.Pinion.Shift);
        inputs.Assume(MateShift, layout.Mate.Shift);
        inputs.Assume(CenterDistance, layout.CenterDistance);

        bool isRack = spec.MateKind == MateKind.Rack;
        bool isRing = spec.MateKind == MateKind.Ring;
        return spec with
        {
            Body = BodyInput.ReadShared(inputs, spec.Module),
            TipDiameter = ReadTip(inputs, PinionTip, layout.Pinion),
            MateTipDiameter = isRack ? null : ReadTip(inputs, MateTip, layout.Mate),
            Shaper = isRing ? MeshInput.ReadShaper(inputs, layout.Mate) : null,
        };
    }

    private static GearSpec LayOutPinion(Inputs inputs) =>
        GearInput.WithTip(inputs, PinionTip, PairLayout.Of(ReadTeeth(inputs)).Pinion);

    private static PairSpec ReadUnshifted(Inputs inputs)
    {
        // A missing size is reported before a missing tooth count.
        GearInput.ReadModule(inputs);
        var kind = ReadMateKind(inputs);
        int teeth = inputs.Integer(GearInput.Teeth);
        int mateTeeth =
            kind == MateKind.Rack
                ? (int)inputs.Number(MateTeeth, teeth)
                : inputs.Integer(MateTeeth);
        int largestExternal = kind == MateKind.External ? Math.Max(teeth, mateTeeth) : teeth;
        var pinion = GearInput.ReadShared(inputs, teeth, largestExternal);
        return new(pinion.Rack, pinion.Module, teeth, mateTeeth)
        {
            MateKind = kind,
            Backlash = pinion.Backlash,
            HelixAngle = pinion.HelixAngle,
        };
    }

    private static MateKind ReadMateKind(Inputs inputs)
    {
        bool isRing = inputs.Switch(Internal);
        if (!inputs.Switch(Rack))
        {
            return isRing ? MateKind.Ring : MateKind.External;
        }

        if (isRing)
        {
            throw new DesignException(
                Rack.Name,
                $"the mate is a ring or a rack, not both; leave out --internal or --rack"
            );
        }

        return MateKind.Rack;
    }

    private static PairSpec WithShifts(Inputs inputs, PairSpec spec) =>
        spec with
        {
            Shift = MeshInput.ReadShift(inputs, PinionShift),
            MateShift =
                spec.MateKind == MateKind.Rack ? null : MeshInput.ReadShift(inputs, MateShift),
            CenterDistance = inputs.Optional(CenterDistance),
        };

    private static double? ReadTip(Inputs inputs, Parameter tip, GearSpec laidOut)
    {
        inputs.Assume(tip, laidOut.TipDiameter ?? laidOut.UsualTipDiameter);
        return inputs.Optional(tip);
    }

    private static Body ReadMateBody(Inputs inputs, Body shared, PairGears gears) =>
        gears switch
        {
            { MateRack: { } rack } => RackCommand.ReadBack(inputs, shared, rack),
            { Mate: { Spec.Internal: true } ring } => MeshInput.ReadRim(inputs, shared, ring),
            _ => shared with
            {
                Bore = inputs.Optional(MateBore),
                Keyway = inputs.Switch(MateKeyway),
            },
        };
}

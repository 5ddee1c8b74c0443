namespace GearCad.Commands;

/// <summary>The parameters of a toothing.</summary>
public static class GearInput
{
    private const string OnRing = "to a ring (--internal)";

    public static readonly Parameter Module = Parameter.Number(
        "module",
        Units.Millimetres,
        Limits.Module,
        "The normal module."
    ) with
    {
        Alias = 'm',
        Main = true,
        Required = true,
        Example = "2",
    };

    public static readonly Parameter DiametralPitch = Parameter.Number(
        "diametral-pitch",
        Units.PerInch,
        new(0.127, 1270),
        "The normal diametral pitch, instead of the module. "
            + "Two of them, such as 6/8, make a Fellows stub tooth."
    ) with
    {
        Example = "12",
    };

    public static readonly Parameter CircularPitch = Parameter.Number(
        "circular-pitch",
        Units.Millimetres,
        new(0.06, 630),
        "The normal pitch from tooth to tooth on the reference circle, instead of the module."
    ) with
    {
        Example = "5",
    };

    public static readonly Parameter TransverseModule = Parameter.Number(
        "transverse-module",
        Units.Millimetres,
        new(0.02, 400),
        "The module in the plane of the face, instead of the normal module."
    ) with
    {
        Example = "2",
    };

    public static readonly Parameter Teeth = Parameter.Integer(
        "teeth",
        Limits.Teeth,
        "The number of teeth."
    ) with
    {
        Alias = 'z',
        Main = true,
        Required = true,
        Example = "20",
    };

    public static readonly Parameter Shift = Parameter.Number(
        "shift",
        Units.Modules,
        Limits.Shift,
        "The profile shift. Positive thickens the tooth, on a ring too. auto is the least, "
            + "from zero up, that avoids undercut."
    ) with
    {
        Alias = 'x',
        Main = true,
        Default = "0",
        Words = ["auto"],
    };

    public static readonly Parameter Backlash = Parameter.Number(
        "backlash",
        Units.Millimetres,
        Limits.Gap,
        "The play at the reference circle between two gears made with it. "
            + "Each tooth is thinner by half."
    ) with
    {
        Default = "0",
    };

    public static readonly Parameter HelixAngle = Parameter.Number(
        "helix-angle",
        Units.Degrees,
        Limits.HelixAngle,
        "The helix angle at the reference circle. Positive is right hand."
    ) with
    {
        Main = true,
        Default = "0",
    };

    public static readonly Parameter TipDiameter = Parameter.Number(
        "tip-diameter",
        Units.Millimetres,
        Limits.Size,
        "The blank's diameter, or a ring's opening."
    ) with
    {
        Otherwise = "from the addendum and the shift",
    };

    public static readonly Parameter Internal = Parameter.Switch(
        "internal",
        "Makes a ring, with its teeth pointing inward."
    );

    public static readonly Parameter ShaperTeeth = Parameter.Integer(
        "shaper-teeth",
        Limits.Teeth,
        "The teeth of the pinion-shaped cutter that cuts a ring."
    ) with
    {
        Otherwise = "two thirds of the ring's",
        Only = OnRing,
    };

    public static readonly Parameter ShaperShift = Parameter.Number(
        "shaper-shift",
        Units.Modules,
        Limits.Shift,
        "The shaper's profile shift. Only an involute shaper can have one of its own."
    ) with
    {
        Otherwise = "minus the ring's",
        Only = OnRing,
    };

    public static readonly Parameter ShaperFillet = Parameter.Switch(
        "shaper-fillet",
        "Gives the shaper a pinion's root fillet, "
            + "so that it relieves the ring's tips for a pinion of its size."
    ) with
    {
        Only = OnRing,
    };

    public static IEnumerable<Parameter> Sizes =>
        [Module, DiametralPitch, CircularPitch, TransverseModule];

    public static IEnumerable<Parameter> RingParameters =>
        Parameter.Under("Ring", Internal, ShaperTeeth, ShaperShift, ShaperFillet);

    /// <summary>The normal module, from whichever of the sizes was given.</summary>
    public static double ReadModule(Inputs inputs)
    {
        RequireOneOf(inputs, Sizes, "the size of the teeth");
        if (inputs.Has(CircularPitch))
        {
            return ToothSize.FromCircularPitch(inputs.Number(CircularPitch));
        }

        if (inputs.Has(DiametralPitch))
        {
            return ToothSize.FromDiametralPitch(inputs.Number(DiametralPitch));
        }

        if (inputs.Has(TransverseModule))
        {
            double transverse = inputs.Number(TransverseModule);
            return ToothSize.FromTransverseModule(transverse, inputs.Number(HelixAngle));
        }

        return inputs.Optional(Module)
            ?? throw new DesignException(
                Module.Name,
                $"it is required, or else --diametral-pitch, "
                    + $"--circular-pitch or --transverse-module"
            );
    }

    /// <summary>Refuses more than one of several ways to say the same thing.</summary>
    public static void RequireOneOf(Inputs inputs, IEnumerable<Parameter> ways, string thing)
    {
        if (ways.Where(inputs.Has).ToArray() is [var first, var second, ..])
        {
            throw new DesignException(
                second.Name,
                $"{first.Flag} already sets {thing}; give only one of them"
            );
        }
    }

    /// <summary>
    /// Size, cutter, backlash and helix: what a gear shares with a rack and with its mates.
    /// </summary>
    /// <param name="inputs">The inputs.</param>
    /// <param name="teeth">This gear's teeth.</param>
    /// <param name="mostTeeth">The largest tooth count that the same cutter must serve.</param>
    public static GearSpec ReadShared(Inputs inputs, int teeth, int mostTeeth)
    {
        double module = ReadModule(inputs);
        double helix = inputs.Number(HelixAngle);
        return new(RackInput.Read(inputs, new(module, mostTeeth, helix)), module, teeth)
        {
            Backlash = inputs.Number(Backlash),
            HelixAngle = helix,
        };
    }

    /// <summary>A shift parameter's value for a gear, working out <c>auto</c>.</summary>
    public static double ReadShift(Inputs inputs, Parameter shift, GearSpec spec) =>
        inputs.Says(shift, "auto")
            ? inputs.Assume(shift, spec.LeastShift())
            : inputs.Number(shift, 0);

    /// <summary>The gear with a tip-diameter parameter applied.</summary>
    public static GearSpec WithTip(Inputs inputs, Parameter tip, GearSpec spec)
    {
        inputs.Assume(tip, spec.TipDiameter ?? spec.UsualTipDiameter);
        return spec with { TipDiameter = inputs.Optional(tip) ?? spec.TipDiameter };
    }

    /// <summary>The ring with the shaper's parameters applied.</summary>
    public static GearSpec WithShaper(Inputs inputs, GearSpec ring)
    {
        inputs.Assume(ShaperTeeth, ring.ShaperTeeth ?? ring.UsualShaperTeeth);
        return ring with
        {
            ShaperTeeth = (int?)inputs.Optional(ShaperTeeth) ?? ring.ShaperTeeth,
            ShaperShift = inputs.Optional(ShaperShift) ?? ring.ShaperShift,
            ShaperFillet = inputs.Has(ShaperFillet)
                ? inputs.Switch(ShaperFillet)
                : ring.ShaperFillet,
        };
    }

    /// <summary>One gear or ring, generated.</summary>
    public static Gear ReadGear(Inputs inputs)
    {
        var spec = ReadSpec(inputs);
        var gear = Gear.Generate(spec.Internal ? WithShaper(inputs, spec) : spec);
        if (inputs.Has(RackInput.ToolRadius))
        {
            gear.Shaper?.RequireFullRound();
        }

        return gear;
    }

    private static GearSpec ReadSpec(Inputs inputs)
    {
        // A missing size is reported before a missing tooth count.
        ReadModule(inputs);
        HelixInput.Settle(inputs, Teeth, ReadSpec);
        int teeth = inputs.Integer(Teeth);
        var spec = ReadShared(inputs, teeth, teeth) with { Internal = inputs.Switch(Internal) };
        spec = spec with { Shift = ReadShift(inputs, Shift, spec) };
        return WithTip(inputs, TipDiameter, spec);
    }
}

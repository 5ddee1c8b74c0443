namespace GearCad.Commands;

/// <summary>What a rack may need to know of the gears that it cuts.</summary>
/// <param name="Module">The normal module, in mm.</param>
/// <param name="Teeth">The largest tooth count among them.</param>
/// <param name="HelixAngle">In degrees.</param>
internal readonly record struct RackUse(double Module, int Teeth, double HelixAngle);

/// <summary>The catalogue of racks, and their parameters.</summary>
internal static class RackInput
{
    public static readonly Parameter PressureAngle = Parameter.Number(
        "pressure-angle",
        Units.Degrees,
        Limits.PressureAngle,
        "The flank's angle at the pitch line, in the normal section."
    ) with
    {
        Default = "20",
        Main = true,
        Profiles = ["involute", "hyperbolic", "convex-concave"],
    };

    public static readonly Parameter CoastPressureAngle = Parameter.Number(
        "coast-pressure-angle",
        Units.Degrees,
        Limits.PressureAngle,
        "Makes the teeth asymmetric: the angle of the left flanks, as seen from +Z with the tip up. The right flanks keep the pressure angle."
    ) with
    {
        Otherwise = "the pressure angle",
        Example = "25",
        Profiles = PressureAngle.Profiles,
    };

    public static readonly Parameter Iso53 = Parameter.Choice(
        "iso53",
        ["a", "b", "c", "d"],
        "Takes the dedendum and tool radius from a basic rack of ISO 53: 1.25 and 0.38, 1.25 and 0.3, 1.25 and 0.25, or 1.4 and 0.39."
    ) with
    {
        Default = null,
        Profiles = ["involute"],
        Only = "without --dedendum and --tool-radius both",
    };

    public static readonly Parameter Addendum = Parameter.Number(
        "addendum",
        Units.Modules,
        Limits.ToothDepth,
        "The tooth's height above the pitch line."
    ) with
    {
        Default = "1",
    };

    public static readonly Parameter Dedendum = Parameter.Number(
        "dedendum",
        Units.Modules,
        Limits.ToothDepth,
        "The cutter's depth below the pitch line."
    ) with
    {
        Default = "1.25",
        Profiles = ["involute", "sine", "hyperbolic", "convex-concave", "cycloid"],
    };

    public static readonly Parameter ToolRadius = Parameter.Number(
        "tool-radius",
        Units.Modules,
        Limits.ToolRadius,
        "The round at the cutter's tip, which makes the fillet. 0 is a sharp cutter."
    ) with
    {
        Otherwise = "0.38, or the largest that fits",
        Example = "0.25",
        Profiles = ["involute", "sine", "convex-concave", "cycloid"],
    };

    public static readonly Parameter Amplitude = Parameter.Number(
        "amplitude",
        Units.Modules,
        Limits.Amplitude,
        "The sine wave's amplitude. convex is the least that keeps an unshifted working flank convex."
    ) with
    {
        Otherwise = "the dedendum",
        Example = "1.5",
        Words = ["convex"],
        Profiles = ["sine"],
    };

    public static readonly Parameter PathRadius = Parameter.Number(
        "path-radius",
        Units.Millimetres,
        new(0.002, 2_000_000),
        "The radius of the arcs of the path of contact: a cycloid's rolling circle."
    ) with
    {
        Otherwise = "4.25 modules; for a cycloid, 3",
        Example = "10",
        Profiles = ["convex-concave", "cycloid"],
    };

    public static readonly Parameter RootPathRadius = PathRadius with
    {
        Name = "root-path-radius",
        Help =
            "The radius of the arc that makes the flank below the reference circle, where it differs. A mate gets the two arcs the other way round.",
        Otherwise = "the path radius",
        Example = "14",
    };

    public static readonly Parameter Protuberance = Parameter.Number(
        "protuberance",
        Units.Modules,
        ModifiedInvolute.Amounts,
        "How far the cutter's tip stands out from its flank. It undercuts the root, so that a grinding wheel can run out."
    ) with
    {
        Otherwise = "none",
        Example = "0.03",
        Profiles = ["involute"],
        Only = "not on a ring",
    };

    public static readonly Parameter ProtuberanceAngle = Parameter.Number(
        "protuberance-angle",
        Units.Degrees,
        new(0.5, 79.5),
        "The angle of the edge that leads from the protuberance to the flank."
    ) with
    {
        Otherwise = "half the pressure angle",
        Example = "8",
        Profiles = ["involute"],
        Only = "with --protuberance",
    };

    public static readonly Parameter TipRelief = Parameter.Number(
        "tip-relief",
        Units.Modules,
        ModifiedInvolute.Amounts,
        "How far a ramp on the cutter stands out from its flank at the addendum. It eases the tips of the teeth."
    ) with
    {
        Otherwise = "none",
        Example = "0.02",
        Profiles = ["involute"],
    };

    public static readonly Parameter TipReliefLength = Parameter.Number(
        "tip-relief-length",
        Units.Modules,
        new(0.01, 5),
        "The height of the ramp, down from the addendum."
    ) with
    {
        Otherwise = "0.6 of the addendum",
        Example = "0.5",
        Profiles = ["involute"],
        Only = "with --tip-relief",
    };

    private static readonly (string Name, Func<Inputs, RackUse, Rack> Read)[] Racks =
    [
        ("involute", (inputs, _) => Involute(inputs)),
        ("sine", Sine),
        ("hyperbolic", (inputs, _) =>
            BySide(inputs, angle =>
                Rack.Hyperbolic(angle, inputs.Number(Addendum), inputs.Number(Dedendum))
            )
        ),
        ("convex-concave", (inputs, use) =>
            BySide(inputs, angle =>
                OfArcs(inputs, use, ArcPathRack.ConvexConcaveRadius, (tip, root) =>
                    ArcPathRack.ConvexConcave(
                        tip,
                        root,
                        angle,
                        inputs.Number(Dedendum),
                        inputs.Optional(ToolRadius)
                    )
                )
            )
        ),
        ("cycloid", (inputs, use) =>
            OfArcs(inputs, use, ArcPathRack.CycloidRadius, (tip, root) =>
                ArcPathRack.Cycloid(tip, root, inputs.Number(Dedendum), inputs.Optional(ToolRadius))
            )
        ),
    ];

    public static readonly Parameter Profile = Parameter.Choice(
        "profile",
        [.. Racks.Select(rack => rack.Name)],
        "The shape of the cutter's flank: a name, or a DXF or a table of points with half a pitch or more of a rack."
    ) with
    {
        Kind = ValueKind.File,
        Main = true,
    };

    /// <summary>The parameters that shape a rack.</summary>
    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under(
            "Cutter",
            Profile,
            PressureAngle,
            CoastPressureAngle,
            Iso53,
            Addendum,
            Dedendum,
            ToolRadius,
            Amplitude,
            PathRadius,
            RootPathRadius,
            Protuberance,
            ProtuberanceAngle,
            TipRelief,
            TipReliefLength
        );

    public static Rack Read(Inputs inputs, RackUse use) =>
        BuiltIn(inputs) is { } name
            ? Array.Find(Racks, rack => rack.Name == name).Read(inputs, use)
            : RackFile.Read(inputs, use.Module);

    /// <summary>The profile's name, as reports show it: a file's is without its folder.</summary>
    public static string Name(Inputs inputs) =>
        BuiltIn(inputs) ?? Path.GetFileName(inputs.Text(Profile)!);

    /// <summary>Adds the figures that every rack has.</summary>
    public static Report AddShape(this Report report, Rack rack) =>
        report
            .Add(
                "pressureAngle",
                "Pressure angle",
                Math.Round(rack.PressureAngle, 11),
                Units.Degrees
            )
            .Add(
                "coastPressureAngle",
                "Coast pressure angle",
                rack.Left == rack.Right
                    ? null
                    : Math.Round(Angles.Degrees(rack.Left.PressureAngle), 11),
                Units.Degrees
            )
            .Add("addendum", "Addendum", rack.Addendum, Units.Modules)
            .Add("dedendum", "Dedendum", rack.Dedendum, Units.Modules)
            .Add("toolRadius", "Tool radius", rack.ToolRadius, Units.Modules);

    /// <summary>Adds the values in effect, those worked out included.</summary>
    public static Report AddRack(this Report report, Rack rack, Inputs inputs) =>
        report
            .Add("profile", "Profile", Name(inputs))
            .Add(
                "profileFile",
                "Read from the file",
                BuiltIn(inputs) is null ? RackFile.Describe(inputs) : null
            )
            .AddShape(rack)
            .Add("amplitude", "Amplitude", inputs.Assumed(Amplitude), Units.Modules)
            .Add("pathRadius", "Path radius", inputs.Assumed(PathRadius), Units.Millimetres)
            .Add(
                "rootPathRadius",
                inputs.Has(RootPathRadius) ? "Root path radius" : null,
                inputs.Assumed(RootPathRadius),
                Units.Millimetres
            )
            .Add("protuberance", "Protuberance", inputs.Assumed(Protuberance), Units.Modules)
            .Add(
                "protuberanceAngle",
                "Protuberance angle",
                inputs.Assumed(ProtuberanceAngle),
                Units.Degrees
            )
            .Add("tipRelief", "Tip relief", inputs.Assumed(TipRelief), Units.Modules)
            .Add(
                "tipReliefLength",
                "Tip relief length",
                inputs.Assumed(TipReliefLength),
                Units.Modules
            );

    // Null for a file. A bare word that names no file is taken for a misspelt name.
    private static string? BuiltIn(Inputs inputs)
    {
        string text = inputs.Text(Profile)!;
        bool isFile =
            Values.Word(Profile, text) is null
            && (
                text.AsSpan().ContainsAny("./\\")
                || File.Exists(Path.Combine(inputs.Design.Folder, text))
            );
        return isFile ? null : inputs.Choice(Profile);
    }

    private static Rack Involute(Inputs inputs)
    {
        var (dedendum, radius) = (inputs.Number(Dedendum), inputs.Optional(ToolRadius));
        if (inputs.Has(Iso53) && !(inputs.Has(Dedendum) && inputs.Has(ToolRadius)))
        {
            var preset = inputs.Choice(Iso53) switch
            {
                "a" => (1.25, 0.38),
                "b" => (1.25, 0.3),
                "c" => (1.25, 0.25),
                _ => (1.4, 0.39),
            };
            (dedendum, radius) = (
                inputs.Has(Dedendum) ? dedendum : preset.Item1,
                radius ?? preset.Item2
            );
        }

        double angle = inputs.Number(PressureAngle);
        double coast = inputs.Optional(CoastPressureAngle) ?? angle;
        double addendum = inputs.Number(Addendum);
        bool ringAlone =
            inputs.Has(GearInput.Internal)
            && inputs.Switch(GearInput.Internal)
            && inputs.Design.Command.Find("mate-teeth") is null;
        var (protuberance, relief) = (
            ringAlone ? null : inputs.Optional(Protuberance),
            inputs.Optional(TipRelief)
        );
        return coast == angle && protuberance is null && relief is null
            ? Rack.Involute(angle, addendum, dedendum, radius)
            : new ModifiedInvolute(angle, coast, addendum, dedendum)
            {
                ToolRadius = radius,
                Protuberance = protuberance ?? 0,
                ProtuberanceAngle = protuberance is null
                    ? 0
                    : inputs.Number(ProtuberanceAngle, Math.Min(angle, coast) / 2),
                TipRelief = relief ?? 0,
                TipReliefLength = relief is null
                    ? 0
                    : inputs.Number(TipReliefLength, 0.6 * addendum),
            }.ToRack();
    }

    private static Rack BySide(Inputs inputs, Func<double, Rack> ofAngle)
    {
        double angle = inputs.Number(PressureAngle);
        double coast = inputs.Optional(CoastPressureAngle) ?? angle;
        return coast == angle ? ofAngle(angle) : ofAngle(angle).WithCoast(() => ofAngle(coast));
    }

    private static Rack Sine(Inputs inputs, RackUse use)
    {
        double addendum = inputs.Number(Addendum);
        double dedendum = inputs.Number(Dedendum);
        double amplitude = inputs.Says(Amplitude, "convex")
            ? inputs.Assume(
                Amplitude,
                Math.Max(dedendum, SineRack.ConvexAmplitude(use.Teeth, addendum, use.HelixAngle))
            )
            : inputs.Number(Amplitude, dedendum);
        return Rack.Sine(amplitude, addendum, dedendum, inputs.Optional(ToolRadius));
    }

    private static Rack OfArcs(
        Inputs inputs,
        RackUse use,
        double usualRadius,
        Func<double, double, RackFlank> flank
    )
    {
        double tip = inputs.Number(PathRadius, usualRadius * use.Module);
        double root = inputs.Number(RootPathRadius, tip);
        return Rack.Symmetric(inputs.Number(Addendum), inputs.Number(Dedendum), () =>
            flank(tip / use.Module, root / use.Module)
        );
    }
}

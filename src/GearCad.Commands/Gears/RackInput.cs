namespace GearCad.Commands;

/// <summary>The parameters of a rack.</summary>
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
        "Makes the teeth asymmetric: the angle of the left flanks, "
            + "as seen from +Z with the tip up. The right flanks keep the pressure angle."
    ) with
    {
        Otherwise = "the pressure angle",
        Example = "25",
        Profiles = PressureAngle.Profiles,
    };

    public static readonly Parameter Iso53 = Parameter.Choice(
        "iso53",
        ["a", "b", "c", "d"],
        "Takes the dedendum and tool radius from a basic rack of ISO 53: 1.25 and 0.38, "
            + "1.25 and 0.3, 1.25 and 0.25, or 1.4 and 0.39."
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
        "The cutter's depth below the pitch line. Unless it is given, a convex-concave "
            + "or cycloid cutter that is too pointed for it goes as deep as it can."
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
        Otherwise = "0.38, or the largest that fits the tip and an involute's clearance",
        Example = "0.25",
        Profiles = ["involute", "sine", "convex-concave", "cycloid"],
    };

    public static readonly Parameter Amplitude = Parameter.Number(
        "amplitude",
        Units.Modules,
        Limits.Amplitude,
        "The sine wave's amplitude. convex is the least that keeps an unshifted working "
            + "flank convex."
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
            "The radius of the arc that makes the flank below the reference circle, "
            + "where it differs. A mate gets the two arcs the other way round.",
        Otherwise = "the path radius",
        Example = "14",
    };

    public static readonly Parameter Protuberance = Parameter.Number(
        "protuberance",
        Units.Modules,
        RackLimits.Relief,
        "How far the cutter's tip stands out from its flank. It undercuts the root, "
            + "so that a grinding wheel can run out."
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
        RackLimits.ProtuberanceAngle,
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
        RackLimits.Relief,
        "How far a ramp on the cutter stands out from its flank at the addendum. "
            + "It eases the tips of the teeth."
    ) with
    {
        Otherwise = "none",
        Example = "0.02",
        Profiles = ["involute"],
    };

    public static readonly Parameter TipReliefLength = Parameter.Number(
        "tip-relief-length",
        Units.Modules,
        RackLimits.TipReliefLength,
        "The height of the ramp, down from the addendum."
    ) with
    {
        Otherwise = "0.6 of the addendum",
        Example = "0.5",
        Profiles = ["involute"],
        Only = "with --tip-relief",
    };

    // In the order of RackProfile.
    private static readonly string[] ProfileNames =
    [
        "involute",
        "sine",
        "hyperbolic",
        "convex-concave",
        "cycloid",
    ];

    public static readonly Parameter Profile = Parameter.Choice(
        "profile",
        ProfileNames,
        "The shape of the cutter's flank: a name, "
            + "or a DXF or a table of points with half a pitch or more of a rack."
    ) with
    {
        Kind = ValueKind.File,
        Main = true,
    };

    /// <summary>The parameters that shape a rack.</summary>
    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under(
            "Cutter",
            [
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
                TipReliefLength,
                .. RackFile.Parameters,
            ]
        );

    public static Rack Read(Inputs inputs, RackUse use)
    {
        if (BuiltIn(inputs) is not { } name)
        {
            return RackFile.Read(inputs, use.Module);
        }

        return Rack.Generate(RackBinding.Read(inputs, ProfileOf(name), use));
    }

    /// <summary>The word for a built-in profile on the command line.</summary>
    public static string NameOf(RackProfile profile) => ProfileNames[(int)profile];

    /// <summary>The built-in profile that one of the parameter's words names.</summary>
    public static RackProfile ProfileOf(string name) =>
        (RackProfile)Array.IndexOf(ProfileNames, name);

    /// <summary>Whether the rack is a sine whose amplitude was left to be worked out.</summary>
    public static bool AsksForConvex(Inputs inputs, Rack rack) =>
        rack.Spec?.Profile == RackProfile.Sine && inputs.Says(Amplitude, "convex");

    /// <summary>The profile's name, as reports show it: a file's is without its folder.</summary>
    public static string Name(Inputs inputs) =>
        BuiltIn(inputs) ?? Path.GetFileName(inputs.Text(Profile)!);

    /// <summary>Whether the profile is read from a file.</summary>
    public static bool IsFile(Inputs inputs) => BuiltIn(inputs) is null;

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
}

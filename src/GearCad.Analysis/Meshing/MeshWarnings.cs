namespace GearCad.Analysis;

/// <summary>What a designer must know about how two gears run together.</summary>
internal sealed class MeshWarnings
{
    // In pitches. Less would be shown as 0.
    private const double LeastLostContact = 0.0005;

    private const double MicronsPerMm = 1000;

    // In modules. An estimate of the most that teeth give under load, even plastic ones. No load
    // closes a greater relief.
    private const double MostClosingRelief = 0.1;

    // What sets how deeply the teeth engage.
    private static readonly string[] Depths =
    [
        "tip-diameter",
        "mate-tip-diameter",
        "center-distance",
        "addendum",
    ];

    private readonly GearMesh mesh;
    private readonly MeshSetting setting;
    private readonly string both;

    private MeshWarnings(GearMesh mesh)
    {
        this.mesh = mesh;
        setting = mesh.Setting;
        both = $"the {setting.PinionName} and the {setting.MateName}";
    }

    public static DesignWarning[] Of(GearMesh mesh) => new MeshWarnings(mesh).All();

    /// <summary>The warnings of a whole drive, each said once.</summary>
    public static DesignWarning[] Distinct(IEnumerable<DesignWarning> warnings) =>
        [.. warnings.DistinctBy(warning => warning.ToString())];

    /// <summary>An interference in words.</summary>
    public static Sentence Describe(InterferenceSite site, MeshSetting setting)
    {
        string pinion = setting.PinionName;
        string mate = setting.MateName;
        switch (site)
        {
            case InterferenceSite.PinionRoot:
                return $"the tips of the {mate} dig into the root of the {pinion}";
            case InterferenceSite.MateRoot:
                return $"the tips of the {pinion} dig into the root of the {mate}";
            default:
                return $"the tips of the {pinion} strike those of the {mate} away from the mesh";
        }
    }

    private DesignWarning[] All()
    {
        DesignWarning?[] warnings =
        [
            OfInterference(),
            OfTightMesh(),
            OfConjugacy(),
            OfLostContact(),
            OfContactRatio(),
            OfClearance(),
            OfRadialAssembly(),
            OfAllowance(),
        ];
        return [.. warnings.OfType<DesignWarning>()];
    }

    private DesignWarning? OfInterference()
    {
        if (mesh.Interference is not { } interference)
        {
            return null;
        }

        var fault = Describe(interference.Site, setting);
        Sentence sentence = $"Interference: {fault} by {interference.Depth:0.#####} mm.";
        InterferenceCures cures = new(mesh, interference.Site);
        return new(WarningKind.Interference, sentence)
        {
            Value = interference.Depth,
            Parameters = cures.Parameters,
            Near = cures.ToolRadius,
            JointChanges = cures.JointChanges,
        };
    }

    private DesignWarning? OfTightMesh()
    {
        double excess = -mesh.Analysis.FlankBacklash;
        if (excess <= MeshRefusals.LeastOverlap)
        {
            return null;
        }

        Sentence sentence =
            $"The teeth of {both} are {excess:0.#####} mm too thick for the centre distance.";
        return new(WarningKind.TightMesh, sentence) { Value = excess, Parameters = ["backlash"] };
    }

    private DesignWarning? OfConjugacy()
    {
        if (mesh.IsConjugate)
        {
            return null;
        }

        double error = mesh.Kinematics.TransmissionError;
        Sentence sentence =
            $"The flanks of {both} are not conjugate: curved racks need the reference centre "
            + $"distance and shifts that cancel. The transmission error is "
            + $"{MicronsPerMm * error:0.###} µm, and one pair of teeth carries all.";
        return new(WarningKind.NotConjugate, sentence)
        {
            Value = error,
            Parameters = ["mate-shift", "center-distance", "planet-shift", "shift"],
            Near = -mesh.Gearing.Pinion.Spec.Shift,
        };
    }

    private DesignWarning? OfLostContact()
    {
        double lost = mesh.Path.Span - mesh.ContactRatio;
        if (lost < LeastLostContact)
        {
            return null;
        }

        Sentence sentence =
            $"The flanks of {both} lose contact for {lost:0.###} pitches within their path. "
            + $"The contact ratio leaves that out.";
        return new(WarningKind.ContactLost, sentence) { Value = lost };
    }

    private DesignWarning? OfContactRatio()
    {
        const double UsualLeast = GearMesh.UsualLeastContactRatio;
        double ratio = mesh.TotalContactRatio;
        Sentence finding = $"The contact ratio of {both} is {ratio:0.###}";
        string[] cures = ratio < 1 ? ["shift", "mate-shift", "planet-shift", .. Depths] : [];
        DesignWarning Below(double limit, Sentence sentence) =>
            new(WarningKind.LowContactRatio, sentence)
            {
                Value = ratio,
                Limit = limit,
                Parameters = cures,
                JointChanges = ratio < 1 ? WithoutUndercut() : [],
            };

        // The ratio leaves out the ramps of a tip relief, which do bear.
        bool rampsDrive =
            mesh.Gearing.Pinion.Spec.Rack.Spec?.TipRelief <= MostClosingRelief
            && mesh.TipContactRatio + mesh.OverlapRatio >= 1;
        return ratio switch
        {
            < 1 when rampsDrive => new(
                WarningKind.LongRelief,
                $"{finding}, below 1 without the relieved tips: "
                    + $"they run true only under the load that the relief suits."
            )
            {
                Value = ratio,
                Limit = 1,
                Parameters = ["tip-relief-length"],
            },
            < 1 => Below(1, $"{finding}, below 1: at times, only the edge of a tip drives."),
            < UsualLeast => Below(UsualLeast, $"{finding}. The usual least is {UsualLeast}."),
            _ => null,
        };
    }

    // Where both gears are undercut, neither shift alone gives the lost flank back.
    private IReadOnlyDictionary<string, double>[] WithoutUndercut()
    {
        if (mesh.Gearing.MateCurvature <= 0)
        {
            return [];
        }

        double own = ToothWarnings.RoundLeastShift(mesh.Gearing.Pinion.Spec);
        double mate = ToothWarnings.RoundLeastShift(mesh.Gearing.Mate.Spec);
        Dictionary<string, double> shifts = new() { ["shift"] = own, ["mate-shift"] = mate };
        return own > 0 && mate > 0 ? [shifts] : [];
    }

    private DesignWarning? OfClearance()
    {
        double module = mesh.Gearing.Pinion.Spec.Module;
        double clearance = Math.Max(mesh.Gearing.Clearance, 0);
        if (clearance >= ToothWarnings.LeastPassingClearance * module)
        {
            return null;
        }

        Sentence sentence =
            $"The clearance between tip and root of {both} is only {clearance:0.####} mm.";
        return new(WarningKind.LowClearance, sentence)
        {
            Value = clearance,
            Limit = ToothWarnings.UsualLeastClearance * module,
            Parameters = ["dedendum", .. Depths],
        };
    }

    private DesignWarning? OfRadialAssembly()
    {
        if (mesh.AssemblesRadially != false)
        {
            return null;
        }

        string way = setting.Face.Herringbone
            ? "Nor can a herringbone be slid in: make one of them in halves."
            : "Slide it in along its axis.";
        Sentence sentence =
            $"The {setting.PinionName} cannot be pushed into the {setting.MateName} radially, "
            + $"because their tips catch. {way}";
        return new(WarningKind.NoRadialAssembly, sentence);
    }

    private DesignWarning? OfAllowance()
    {
        if (setting.Face.Allowance <= 0)
        {
            return null;
        }

        Sentence sentence =
            $"The allowance makes the parts overlap where they mesh. "
            + $"Put {{part}} in the output's name for one file each.";
        return new(WarningKind.AllowanceOverlap, sentence) { Value = setting.Face.Allowance };
    }
}

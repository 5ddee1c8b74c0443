namespace GearCad.Commands;

/// <summary>The entries that show a mesh's strength.</summary>
internal static class StrengthReport
{
    /// <summary>What every report with stresses says of them.</summary>
    public const string Nominal = "nominal, not a rating";

    private const string Mm = Units.Millimetres;
    private const string Stress = DutyInput.Stress;

    /// <summary>Adds the force and the contact stresses of the whole mesh.</summary>
    public static Report AddStresses(this Report report, MeshStrength strength)
    {
        double? nominal = strength.NominalContactStress;
        return report
            .Add("tangentialForce", "Tangential force", strength.TangentialForce, "N")
            .Add("nominalContactStress", "Nominal contact stress (ISO 6336)", nominal, Stress)
            .Add("peakContactStress", "Peak Hertz pressure", strength.PeakContact?.Pressure, Stress)
            .Add("stresses", "Stresses are", strength.Load.Torque is null ? null : Nominal);
    }

    /// <summary>Adds the factors of the nominal stresses.</summary>
    public static Report AddFactors(this Report report, MeshStrength strength) =>
        report.Add("iso6336", "ISO 6336", strength.Factors is { } factors ? Group(factors) : null);

    /// <summary>Adds the root section and root stress of one gear.</summary>
    public static Report AddRoot(this Report report, ToothRoot root, Inputs inputs) =>
        report
            .Add("virtualTeeth", null, root.VirtualTeeth)
            .Add("rootChord", null, root.Chord, Mm)
            .Add("bendingArm", null, root.BendingArm, Mm)
            .Add("filletRadius", null, root.FilletRadius, Mm)
            .Add("loadAngle", null, root.LoadAngle, Units.Degrees)
            .Add("formFactor", "Form factor YF", root.FormFactor)
            .Add("stressCorrection", "Stress correction YS", root.StressCorrection)
            .Add("rootStress", "Root stress by ISO 6336", root.Stress, Stress)
            .AddElastic(root.Stress is not null && inputs.WantsSlowFigures() ? root.Elastic : null);

    /// <summary>
    /// Adds the contact at one point of the path, which is null without a torque.
    /// </summary>
    public static Report AddHertz(this Report report, HertzContact? contact) =>
        report
            .Add("loadShare", contact is null ? null : "Share", contact?.Share)
            .Add("contactStress", contact is null ? null : "Pressure", contact?.Pressure, Stress)
            .Add("halfWidth", null, contact?.HalfWidth, Mm);

    /// <summary>Adds the stresses below B, C and D.</summary>
    public static Report AddSubsurface(this Report report, MeshStrength strength) =>
        report.Add("subsurface", "Under the surface", strength.Subsurface.Select(Row).ToList());

    /// <summary>Adds the least hardened depth by each method, and reads what they use.</summary>
    public static Report AddHardening(this Report report, Inputs inputs, MeshStrength strength)
    {
        var hardening = strength.Hardening;
        LoadInput.ConfirmCore(inputs, hardening);
        string? label = hardening.IsPossible ? "Least hardened depth" : null;
        return report.Add("hardenedDepth", label, hardening.Layers.Select(Row).ToList());
    }

    private static Report Group(Iso6336Factors factors) =>
        new Report()
            .Add("edition", "Edition", factors.Edition == IsoEdition.Of2019 ? "2019" : "2006")
            .Add("zoneFactor", "Zone factor ZH", factors.ZoneFactor)
            .Add("elasticityFactor", "Elasticity factor ZE", factors.ElasticityFactor, "√MPa")
            .Add("contactRatioFactor", "Contact ratio factor Zε", factors.ContactRatioFactor)
            .Add("helixFactor", "Helix factor Zβ", factors.HelixFactor)
            .Add("rootHelixFactor", "Helix factor Yβ", factors.RootHelixFactor);

    private static Report Row(SubsurfaceStress below) =>
        new Report()
            .Add("point", "Point", below.Point)
            .Add("pressure", "Pressure", below.Pressure, Stress)
            .Add("shear", "Shear", below.Shear, Stress)
            .Add("shearDepth", "at depth", below.ShearDepth, Mm)
            .Add("vonMises", "Von Mises", below.VonMises, Stress)
            .Add("vonMisesDepth", "at depth", below.VonMisesDepth, Mm);

    private static Report Row(HardenedLayer layer) =>
        new Report()
            .Add("method", "Method", Name(layer.Method))
            .Add("depth", "Depth", layer.Depth, Mm)
            .Add("treatments", "Treatments that reach it", Treatments(layer));

    private static string Treatments(HardenedLayer layer) =>
        layer switch
        {
            { Depth: 0 } => "none needed",
            { Treatments.Count: 0 } => "none",
            _ => string.Join(", ", layer.Treatments.Select(Name)),
        };

    private static string Name(HardeningMethod method) =>
        method switch
        {
            HardeningMethod.StnCarburised => "STN 01 4686-5, carburised",
            HardeningMethod.StnNitrided => "STN 01 4686-5, nitrided",
            HardeningMethod.Glaubitz => "Glaubitz",
            HardeningMethod.Linhart => "Linhart",
            HardeningMethod.ConvexConcaveFit => "Convex-concave fit",
            HardeningMethod.ConvexConcaveFitAtB => "Convex-concave fit at B",
            HardeningMethod.ConvexConcaveFitAtD => "Convex-concave fit at D",
            HardeningMethod.GlaubitzTrueGap => "Glaubitz, true gap",
            HardeningMethod.LinhartTrueGap => "Linhart, true gap",
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    private static string Name(HardeningTreatment treatment) =>
        treatment switch
        {
            HardeningTreatment.Carbonitriding => "carbonitriding",
            HardeningTreatment.BathNitrocarburising => "bath nitro-carburising",
            HardeningTreatment.Nitriding => "nitriding",
            HardeningTreatment.GasNitrocarburising => "gas nitro-carburising",
            HardeningTreatment.Carburising => "carburising",
            HardeningTreatment.SurfaceHardening => "surface hardening",
            _ => throw new ArgumentOutOfRangeException(nameof(treatment)),
        };
}

namespace GearCad.Commands;

/// <summary>The entries that show one mesh. Those without a label are only in the JSON.</summary>
internal static class MeshReport
{
    private const string Mm = Units.Millimetres;
    private const string Degrees = Units.Degrees;

    /// <summary>Adds the mesh as a whole.</summary>
    public static Report AddMesh(this Report report, GearMesh mesh) =>
        report
            .AddSpacing(mesh)
            .AddAngles(mesh)
            .AddContactRatios(mesh)
            .AddRunning(mesh)
            .AddStresses(mesh.Strength);

    /// <summary>Adds the transmission error and the backlash.</summary>
    public static Report AddKinematics(this Report report, MeshKinematics kinematics) =>
        report
            .Add("transmissionError", "Transmission error", kinematics.TransmissionError, Mm)
            .Add("trueBacklash", "True backlash", kinematics.Backlash, Mm);

    /// <summary>Adds what the mesh does to its pinion.</summary>
    public static Report AddAsPinion(this Report report, GearMesh mesh, Inputs inputs) =>
        report.AddMeshed(mesh.Pinion).AddRoot(mesh.Strength.PinionRoot, inputs);

    /// <summary>Adds what the mesh does to its mate.</summary>
    public static Report AddAsMate(this Report report, GearMesh mesh, Inputs inputs) =>
        report.AddMeshed(mesh.Mate).AddRoot(mesh.Strength.MateRoot, inputs);

    /// <summary>Adds the points A to E.</summary>
    public static Report AddPath(this Report report, GearMesh mesh) =>
        report.Add("path", "Path of contact", mesh.Points.Select(Row).ToList());

    private static Report AddSpacing(this Report report, GearMesh mesh)
    {
        string label = mesh.Ratio is null ? "Axis to pitch line" : "Centre distance";
        return report
            .Add("centerDistance", label, mesh.CenterDistance, Mm)
            .Add("ratio", "Ratio", mesh.Ratio)
            .Add("shiftSum", "Sum of the shifts", mesh.ShiftSum, Units.Modules);
    }

    private static Report AddAngles(this Report report, GearMesh mesh)
    {
        bool helical = mesh.Pinion.Spec.HelixAngle != 0;
        string? transverse = helical ? "Transverse pressure angle" : null;
        string? baseHelix = helical ? "Base helix angle" : null;
        string working = "Working pressure angle";
        return report
            .Add("transversePressureAngle", transverse, mesh.TransversePressureAngle, Degrees)
            .Add("baseHelixAngle", baseHelix, mesh.BaseHelixAngle, Degrees)
            .Add("workingPressureAngle", working, mesh.WorkingPressureAngle, Degrees);
    }

    private static Report AddContactRatios(this Report report, GearMesh mesh)
    {
        string? coast = mesh.IsSymmetric ? null : "The same, in reverse";
        string? overlap = mesh.OverlapRatio == 0 ? null : "Overlap ratio";
        string? total = mesh.OverlapRatio == 0 ? null : "Total contact ratio";
        return report
            .Add("pathLength", "Length of the path of contact", mesh.PathLength, Mm)
            .Add("contactRatio", "Transverse contact ratio", mesh.ContactRatio)
            .Add("coastContactRatio", coast, mesh.CoastContactRatio)
            .Add("tipContactRatio", null, mesh.TipContactRatio)
            .Add("overlapRatio", overlap, mesh.OverlapRatio)
            .Add("totalContactRatio", total, mesh.TotalContactRatio);
    }

    private static Report AddRunning(this Report report, GearMesh mesh) =>
        report
            .Add("conjugate", "Conjugate", mesh.IsConjugate)
            .Add("osculates", mesh.Osculates ? "Flanks osculate" : null, mesh.Osculates)
            .AddKinematics(mesh.Kinematics)
            .Add("interference", "Interference", Name(mesh.Interference?.Site))
            .Add(new("radialAssembly", "Goes in radially", mesh.AssemblesRadially, Units.None));

    private static Report AddMeshed(this Report report, MeshedGear gear) =>
        report
            .Add("toothDepth", "Tooth depth", gear.ToothDepth, Mm)
            .Add("workingDiameter", "Working pitch diameter", gear.WorkingDiameter, Mm)
            .Add("activeRootDiameter", "Active root diameter", gear.ActiveRootDiameter, Mm)
            .Add("tipClearance", "Clearance at the tip", gear.TipClearance, Mm)
            .Add("rootSliding", "Specific sliding at the root", gear.RootSliding);

    public static Report Row(PathPoint point) =>
        new Report().AddPlace(point).AddCurvature(point).AddSliding(point).AddHertz(point.Hertz);

    private static Report AddPlace(this Report report, PathPoint point) =>
        report
            .Add("point", "Point", point.Name)
            .Add("roll", "Roll", point.Roll, Degrees)
            .Add("x", null, point.Position.X, Mm)
            .Add("y", null, point.Position.Y, Mm)
            .Add("pressureAngle", "Angle", point.PressureAngle, Degrees);

    private static Report AddCurvature(this Report report, PathPoint point) =>
        report
            .Add("pinionRadius", "ρ pinion", point.PinionCurvatureRadius, Mm)
            .Add("mateRadius", "ρ mate", point.MateCurvatureRadius, Mm)
            .Add("contactType", "Contact", Name(point.Kind))
            .Add("reducedRadius", "ρ reduced", point.ReducedRadius, Mm);

    private static Report AddSliding(this Report report, PathPoint point)
    {
        double? speed = point.SlidingSpeed;
        return report
            .Add("pinionSliding", "g pinion", point.PinionSliding)
            .Add("mateSliding", "g mate", point.MateSliding)
            .Add("slidingSpeed", speed is null ? null : "Sliding", speed, "m/s");
    }

    private static string Name(InterferenceSite? site) =>
        site switch
        {
            InterferenceSite.PinionRoot => "pinion-root",
            InterferenceSite.MateRoot => "mate-root",
            InterferenceSite.Tips => "tips",
            _ => "none",
        };

    private static string Name(ContactKind kind) =>
        kind switch
        {
            ContactKind.Edge => "edge",
            ContactKind.ConvexConcave => "convex-concave",
            _ => "convex-convex",
        };
}

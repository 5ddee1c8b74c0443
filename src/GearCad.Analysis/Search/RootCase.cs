namespace GearCad.Analysis;

/// <summary>The load on the root of one gear of a candidate.</summary>
/// <param name="Spec">The gear, at module 1.</param>
/// <param name="LoadRadial">The radius at which the load acts.</param>
/// <param name="Arm">Its moment about the root, for a force of 1 at the reference circle.</param>
/// <param name="Thickness">The tooth's thickness in its fillet.</param>
/// <param name="SpecificLoad">The root stress for a factor of 1, in MPa.</param>
internal sealed record RootCase(
    GearSpec Spec,
    double LoadRadial,
    double Arm,
    double Thickness,
    double SpecificLoad
)
{
    // In modules above the root: about where a fillet has its greatest stress.
    private const double FilletHeight = 0.25;

    /// <summary>The elastic root stress as <see cref="RootEstimates"/> gives it, in MPa.</summary>
    public double Estimate { get; init; }

    public static RootCase Of(Member gear, double loadRadial, double specificLoad)
    {
        var tooth = gear.Tooth;
        var load = tooth.Right.At(loadRadial);

        // The tooth's middle is the X axis.
        double crossing = load.Position.Cross(load.Normal) / load.Normal.Y;
        double bendingForce = Math.Abs(
            load.Normal.Y * gear.Spec.Radius / load.Position.Cross(load.Normal)
        );
        double arm =
            bendingForce * Math.Max(crossing - tooth.RootRadial - FilletHeight, FilletHeight);
        double thickness = tooth.Thickness(tooth.RootRadial + FilletHeight);
        return new(gear.Spec, loadRadial, arm, thickness, specificLoad);
    }
}

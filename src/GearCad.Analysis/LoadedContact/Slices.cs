namespace GearCad.Analysis;

/// <summary>
/// The common face, cut into thin transverse slices. The first and the last are half slices that
/// stand for its very ends.
/// </summary>
internal sealed class Slices
{
    // In modules. The load along a tooth changes over about twice this length.
    private const double UsualThickness = 0.2;
    private const int FewestIntervals = 32;
    private const int MostUsualIntervals = 600;

    // In depths of the tooth: the length λ in which the deflection beside a load falls to 1/e. A
    // cantilever plate that is loaded at height L gives L/√3 by shear, and 0.7 L by bending; the
    // load stands at a little over half the depth.
    private const double SpreadPerDepth = 1.0 / 3;

    /// <param name="teeth">The teeth.</param>
    /// <param name="gap">What parts them.</param>
    /// <param name="refinement">How many times thinner than usual the slices are.</param>
    public Slices(ElasticPair teeth, FaceGap gap, int refinement)
    {
        double width = teeth.Duty.Width;
        double usual = width / (UsualThickness * teeth.Module);

        // An even number, so that a slice stands at a herringbone's apex and a crown's top.
        int halves = (int)Math.Ceiling(Math.Clamp(usual, FewestIntervals, MostUsualIntervals) / 2);
        int intervals = 2 * halves * refinement;
        Count = intervals + 1;
        Thickness = width / intervals;
        Stiffening = Math.Pow(SpreadPerDepth * teeth.ToothDepth / Thickness, 2);

        double[] heights = [.. Enumerable.Range(0, Count).Select(i => i * Thickness)];
        double least = heights.Min(gap.At);
        Setbacks = Array.ConvertAll(heights, z => (gap.At(z) - least) * teeth.LagPerGap);

        double AlongHelix(double z) =>
            teeth.Duty.Herringbone ? width / 4 - Math.Abs(z - width / 2) : z - width / 2;
        RollOffsets = Array.ConvertAll(heights, z => teeth.TwistRate * AlongHelix(z));
    }

    public int Count { get; }

    /// <summary>The distance from one slice to the next, in mm.</summary>
    public double Thickness { get; }

    /// <summary>(λ / thickness)²: how strongly a slice is held by its neighbours.</summary>
    public double Stiffening { get; }

    /// <summary>
    /// How much more the mate must lag for each slice than for the one that touches first.
    /// </summary>
    public double[] Setbacks { get; }

    /// <summary>The roll by which each slice is ahead of the middle of the helix.</summary>
    public double[] RollOffsets { get; }

    /// <summary>A slice's distance from the middle of the face.</summary>
    public double ArmOf(int slice) => (slice - (Count - 1) / 2) * Thickness;

    /// <summary>The length of face that a slice stands for.</summary>
    public double WidthOf(int slice) =>
        slice == 0 || slice == Count - 1 ? Thickness / 2 : Thickness;
}

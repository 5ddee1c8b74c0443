namespace GearCad.Analysis;

/// <summary>
/// The stresses in the pinion below one point of the path, in MPa and mm. They come from the true
/// gap between the flanks, so they hold where those osculate and Hertz's formula fails.
/// </summary>
public sealed class SubsurfaceStress
{
    private readonly HalfPlaneStress stress;
    private readonly double lineLoad;

    internal SubsurfaceStress(string point, PressureBand band, double poissonRatio)
    {
        stress = new(band, poissonRatio);
        lineLoad = band.Pressures.Sum() * band.StripWidth;
        Point = point;
        Pressure = band.Pressures.Max();
        (ShearDepth, Shear) = stress.PeakShear();
        (VonMisesDepth, VonMises) = stress.PeakVonMises();
    }

    /// <summary>B, C or D.</summary>
    public string Point { get; }

    /// <summary>The greatest pressure on the surface.</summary>
    public double Pressure { get; }

    /// <summary>τ, the greatest principal shear.</summary>
    public double Shear { get; }

    /// <summary>The depth of <see cref="Shear"/>.</summary>
    public double ShearDepth { get; }

    /// <summary>The greatest equivalent stress by von Mises.</summary>
    public double VonMises { get; }

    /// <summary>The depth of <see cref="VonMises"/>.</summary>
    public double VonMisesDepth { get; }

    /// <summary>
    /// The depth, beyond the peak, at which the shear has fallen to a value; zero if it is nowhere
    /// so high.
    /// </summary>
    internal double DepthAtShear(double shear)
    {
        // Under the whole load on one line the shear is w/(π·z), and spreading the load only lowers
        // it.
        double deepest = lineLoad / (Math.PI * shear);
        return shear >= Shear
            ? 0
            : Roots.Between(z => stress.ShearAt(z) - shear, ShearDepth, deepest);
    }
}

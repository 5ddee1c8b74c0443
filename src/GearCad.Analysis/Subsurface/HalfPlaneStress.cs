namespace GearCad.Analysis;

/// <summary>
/// The stresses under a band of pressure, in plane strain and without friction: the sum of
/// Flamant's solution over its strips. Depths are in mm and
/// stresses in MPa.
/// </summary>
internal sealed class HalfPlaneStress
{
    // A stress changes over about a quarter of the band, so these bracket its peaks, one or two.
    private const int Intervals = 8;

    // Nearer the surface than so many strips' widths, the steps between the strips would show.
    private const double ShallowestStrips = 2;

    private readonly (double Place, double Rise)[] steps;
    private readonly Interval bearing;
    private readonly double shallowest;
    private readonly double poissonRatio;

    public HalfPlaneStress(PressureBand band, double poissonRatio)
    {
        double[] padded = [0, .. band.Pressures, 0];
        steps =
        [
            .. Enumerable
                .Range(0, padded.Length - 1)
                .Select(i =>
                    (
                        Place: band.Window.Least + i * band.StripWidth,
                        Rise: padded[i + 1] - padded[i]
                    )
                )
                .Where(step => step.Rise != 0),
        ];
        bearing = band.Bearing;
        shallowest = ShallowestStrips * band.StripWidth;
        this.poissonRatio = poissonRatio;
    }

    /// <summary>The greatest principal shear anywhere, and its depth.</summary>
    public (double Depth, double Stress) PeakShear() => Peak(Shear);

    /// <summary>The greatest stress by von Mises anywhere, and its depth.</summary>
    public (double Depth, double Stress) PeakVonMises() => Peak(VonMises);

    /// <summary>The greatest principal shear at one depth.</summary>
    public double ShearAt(double depth) => GreatestAt(Shear, depth);

    private (double Depth, double Stress) Peak(Func<double, double, double> stress)
    {
        double width = bearing.Most - bearing.Least;
        var (depth, negated) = Roots.Least(
            z => -GreatestAt(stress, z),
            shallowest,
            width,
            Intervals
        );
        return (depth, -negated);
    }

    private double GreatestAt(Func<double, double, double> stress, double depth) =>
        -Roots.Least(x => -stress(x, depth), bearing.Least, bearing.Most, Intervals).Value;

    // The radius of Mohr's circle.
    private double Shear(double place, double depth)
    {
        double halfDifference = 0;
        double shear = 0;
        foreach (var (edge, rise) in steps)
        {
            double aside = place - edge;
            double weight = rise * depth / (aside * aside + depth * depth);
            halfDifference += weight * aside;
            shear += weight * depth;
        }

        return double.Hypot(halfDifference, shear) / Math.PI;
    }

    // With the centre c of Mohr's circle and its radius τ, the principal stresses are c ± τ and
    // 2νc.
    private double VonMises(double place, double depth)
    {
        double centre = 0;
        foreach (var (edge, rise) in steps)
        {
            centre += rise * Math.Atan((place - edge) / depth) / Math.PI;
        }

        return double.Hypot(Math.Sqrt(3) * Shear(place, depth), (1 - 2 * poissonRatio) * centre);
    }
}

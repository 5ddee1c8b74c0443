namespace GearCad.Analysis;

/// <summary>
/// How far a tooth gives under a load along the normal of its right flank, by bending, by shear and
/// through its body. A compliance is in mm for each N per mm of contact line, along that normal, in
/// plane strain in the <see cref="NormalSection"/>. Places are radial coordinates of the real
/// tooth.
/// </summary>
/// <remarks>
/// The contact's own flattening is left out, since it depends on the load: the deflection is that
/// of the point <see cref="Depth"/> below the load. <see cref="Flattening"/> is the rest.
/// </remarks>
internal sealed class ToothCompliance
{
    // In modules. Shallow enough that the tooth is a half-plane down to there.
    private const double ReferenceDepth = 0.4;

    // In modules. No load stands where the tooth is thinner: a pointed tip has no compliance.
    private const double LeastThickness = 0.3;

    // Between this many stations a straight line is within about 0.3 % of the compliance.
    private const int Intervals = 20;

    private readonly Interval span;
    private readonly double tipRadial;
    private readonly Elasticity material;

    // By the station of the load. The neighbours' are then by their own station.
    private readonly double[] own = new double[Intervals + 1];
    private readonly double[][] facing = new double[Intervals + 1][];
    private readonly double[][] behind = new double[Intervals + 1][];

    private ToothCompliance(ToothModel model, ElasticBody body, Elasticity material)
    {
        var section = model.Row.Section;
        this.material = material;
        Depth = ReferenceDepth * section.Module;
        tipRadial = section.Tooth.TipRadial;
        span = SpanOf(section);
        double[] radials =
        [
            .. Enumerable
                .Range(0, Intervals + 1)
                .Select(i => double.Lerp(span.Least, span.Most, (double)i / Intervals)),
        ];
        var stations = Array.ConvertAll(radials, section.FlankAt);
        var onOwn = DeflectionsOf(model, stations, tooth: 0);
        var onFacing = DeflectionsOf(model, stations, tooth: 1);
        var onBehind = DeflectionsOf(model, stations, tooth: -1);
        for (int i = 0; i <= Intervals; i++)
        {
            // By Betti's theorem the load and the point that is measured may change places, which
            // keeps the boundary smooth. A thin tooth is loaded halfway through, and the rest of
            // the depth is that of a half-plane.
            double depth = Math.Min(ReferenceDepth, section.ThicknessAt(radials[i]) / 2);
            var inward = stations[i].Inward;
            var field = body.Under(new LineLoad(stations[i].Position + depth * inward, inward));
            own[i] = onOwn(field)[i] - HalfPlaneRate * Math.Log(ReferenceDepth / depth);
            facing[i] = onFacing(field);
            behind[i] = onBehind(field);
        }
    }

    /// <summary>h, the depth below the flank at which the deflection is taken, in mm.</summary>
    public double Depth { get; }

    // 2·(1 − ν²)/π: how much a half-plane gives for each e-fold of depth, if E is 1.
    private double HalfPlaneRate =>
        2 * (1 - material.PoissonRatio * material.PoissonRatio) / Math.PI;

    /// <summary>The compliance of a member's tooth; null if it does not converge.</summary>
    public static ToothCompliance? Of(Member member, Backing backing, Elasticity material)
    {
        ToothModel model = new(new(NormalSection.Of(member)), backing, load: null);
        return Convergence.Of(
            model.Elements,
            material.PoissonRatio,
            body => new ToothCompliance(model, body, material),
            (coarse, fine) => coarse.own.Zip(fine.own, (a, b) => Math.Abs(a / b - 1)).Max()
        );
    }

    /// <summary>
    /// The compliance at the load. Below the working flank it is that at its foot.
    /// </summary>
    public double At(double radial) => Between(own, radial) / material.Modulus;

    /// <summary>
    /// The compliance at a place on the right flank of the tooth that the loaded flank faces. The
    /// supports are centred on the loaded tooth, so the two ways round differ by up to a tenth.
    /// Their mean is reciprocal, as a whole gear is.
    /// </summary>
    public double OfFacingTooth(double loadRadial, double radial) =>
        (Between(facing, loadRadial, radial) + Between(behind, radial, loadRadial)) / 2;

    /// <summary>The same for the tooth behind the loaded one, toward which it is pushed.</summary>
    public double OfToothBehind(double loadRadial, double radial) =>
        OfFacingTooth(radial, loadRadial);

    /// <summary>
    /// Weber's term for this tooth: the compliance between the middle of a Hertz contact of some
    /// half-width in mm and the point at <see cref="Depth"/>. It is
    /// 2·(1 − ν²)/(π·E) · (ln(2h/bH) − ν/(2·(1 − ν))).
    /// </summary>
    public double Flattening(double halfWidth)
    {
        double ratio = material.PoissonRatio;
        double spread = Math.Log(2 * Depth / halfWidth) - ratio / (2 * (1 - ratio));
        return HalfPlaneRate * spread / material.Modulus;
    }

    private static Func<ElasticField, double[]> DeflectionsOf(
        ToothModel model,
        OutlinePoint[] stations,
        int tooth
    )
    {
        var section = model.Row.Section;
        var motion = section.Moved(tooth * section.Pitch);
        OutlinePoint[] points = [.. stations.Select(station => station.Moved(motion))];
        var places = Array.ConvertAll(points, point =>
            model.Locate(model.Row.DistanceOf(point.Position))
        );
        return field =>
            [
                .. places.Select(
                    (place, i) =>
                        field.SurfaceDisplacement(place.Element, place.Xi).Dot(points[i].Inward)
                ),
            ];
    }

    // The working flank, up to where the tooth is too thin.
    private static Interval SpanOf(NormalSection section)
    {
        var flank = section.Tooth.Right;
        var (foot, head) = flank.Working ?? new(flank.Bottom, flank.Top);
        double Spare(double radial) => section.ThicknessAt(radial) - LeastThickness;
        double middle = (foot + head) / 2;
        bool thinsOut = Spare(head) < 0 && Spare(middle) > 0;
        return new(foot, thinsOut ? Roots.Between(Spare, middle, head) : head);
    }

    // Above the last station the line runs on, as far as the tip.
    private (int Station, double Share) Locate(double radial)
    {
        double height = Math.Clamp(radial, span.Least, tipRadial) - span.Least;
        double place = Intervals * height / (span.Most - span.Least);
        int station = Math.Min((int)place, Intervals - 1);
        return (station, place - station);
    }

    private double Between(double[] values, double radial)
    {
        var (station, share) = Locate(radial);
        return double.Lerp(values[station], values[station + 1], share);
    }

    private double Between(double[][] values, double loadRadial, double radial)
    {
        var (station, share) = Locate(loadRadial);
        double lower = Between(values[station], radial);
        return double.Lerp(lower, Between(values[station + 1], radial), share) / material.Modulus;
    }
}

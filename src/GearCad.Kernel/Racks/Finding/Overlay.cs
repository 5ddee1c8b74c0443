namespace GearCad.Kernel;

/// <summary>
/// Lays some teeth of a path on others of it, by the iterated closest points of Chen and Medioni.
/// The motion that does so shows the centre and the pitch, however each tooth was sampled.
/// </summary>
internal sealed class Overlay
{
    private const int MostSamples = 400;
    private const int Iterations = 8;

    // At this share of its length, a chord is at its mean distance from its curve.
    private const double MeanSagShare = 0.2113;

    // A sample is passed over if it misses by more than so many times what this share of them do.
    private const double OutlierRatio = 3;
    private const double InlierShare = 0.8;

    // It keeps a motion that the samples say nothing of, as along a lone line, where it is.
    private const double Damping = 1e-9;

    private readonly Vec2[] samples;
    private readonly Vec2 middle;
    private readonly StripTree target;

    public Overlay(Vec2[] source, Vec2[] target)
    {
        Vec2[] onChords =
        [
            .. source.Zip(source.Skip(1), (from, to) => from.Toward(to, MeanSagShare)),
        ];
        samples = PointFit.Thinned(onChords, MostSamples);
        middle = samples.Aggregate((sum, point) => sum + point) / samples.Length;
        Spread = Math.Sqrt(samples.Average(point => (point - middle).Dot(point - middle)));
        this.target = new(target);
    }

    /// <summary>The root mean square of the samples' distances from their middle.</summary>
    public double Spread { get; }

    /// <summary>The mean distance by which a motion misses.</summary>
    public double Misfit(PlaneMotion motion) =>
        Misses(motion)
            .Select(miss => Math.Abs(miss.Distance))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Average();

    /// <summary>
    /// The same motion with another turn, so that it moves the samples' middle alike.
    /// </summary>
    public PlaneMotion WithTurn(PlaneMotion motion, double angle)
    {
        var turn = PlaneMotion.Rotation(angle);
        return turn with { Shift = motion.Apply(middle) - turn.Apply(middle) };
    }

    /// <summary>The best motion near one.</summary>
    public PlaneMotion Refined(PlaneMotion motion, bool mayTurn)
    {
        for (int i = 0; i < Iterations; i++)
        {
            Vec3 step = Correction(motion, mayTurn);
            var turned = mayTurn ? WithTurn(motion, motion.Turn.Angle + step.Z / Spread) : motion;
            motion = turned with { Shift = turned.Shift + step.Plan };
        }

        return motion;
    }

    // The shift in x and y, and the turn times the spread, by least squares and Cramer's rule.
    private Vec3 Correction(PlaneMotion motion, bool mayTurn)
    {
        Vec2 pivot = motion.Apply(middle);
        Vec3 x = new(Damping, 0, 0);
        Vec3 y = new(0, Damping, 0);
        Vec3 z = new(0, 0, Damping);
        Vec3 wanted = default;
        foreach (var (at, normal, distance) in Misses(motion))
        {
            Vec3 row = normal.At(mayTurn ? (at - pivot).Cross(normal) / Spread : 0);
            x += row.X * row;
            y += row.Y * row;
            z += row.Z * row;
            wanted += distance * row;
        }

        Vec3 numerators = new(
            wanted.Dot(y.Cross(z)),
            wanted.Dot(z.Cross(x)),
            wanted.Dot(x.Cross(y))
        );
        return 1 / x.Dot(y.Cross(z)) * numerators;
    }

    private List<Miss> Misses(PlaneMotion motion)
    {
        List<Miss> misses = [];
        foreach (var at in samples.Select(motion.Apply))
        {
            var foot = target.Nearest(at);
            if (!foot.IsEnd && foot.Side != default)
            {
                Vec2 normal = foot.Side.Unit.Left;
                misses.Add(new(at, normal, Math.CopySign(foot.Distance, normal.Dot(foot.At - at))));
            }
        }

        double usual = misses
            .Select(miss => Math.Abs(miss.Distance))
            .Order()
            .ElementAtOrDefault((int)(InlierShare * misses.Count));
        return misses.FindAll(miss => Math.Abs(miss.Distance) <= OutlierRatio * usual);
    }

    private readonly record struct Miss(Vec2 At, Vec2 Normal, double Distance);
}

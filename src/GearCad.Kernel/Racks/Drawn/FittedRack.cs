namespace GearCad.Kernel;

/// <summary>
/// The curves of a rack, fitted to points and in their units: x along the pitch line, y = 0 on it,
/// the cutter on the +y side.
/// </summary>
internal sealed class FittedRack
{
    // In radians. A joint that turns by less is smooth.
    private const double LeastCornerTurn = 1e-3;

    // Two fits of one flank may be this many tolerances apart, at so many steps of each curve.
    private const double SameFlankTolerances = 2.5;
    private const int ComparedSteps = 12;

    // In modules. An addendum may exceed the drawn height by rounding.
    private const double HeightTolerance = 1e-9;

    private readonly List<ICurve> right;
    private readonly List<ICurve> left;
    private readonly double pitch;
    private readonly double resolution;

    /// <param name="layout">The points of its flanks.</param>
    /// <param name="resolution">
    /// Shapes that differ by less than this are the same, for an export fits each part of a profile
    /// by itself.
    /// </param>
    /// <exception cref="InvalidDataException">The points are not a rack.</exception>
    public FittedRack(RackLayout layout, double resolution)
    {
        this.resolution = resolution;
        pitch = layout.Pitch;
        var falling = ClimbingFlank.Fit(layout.Falling.Marks, pitch, layout.Tolerance);
        if (layout.Rising is null)
        {
            Tolerance = falling.Tolerance;
            right = falling.Path;
            left = right;
            return;
        }

        var mirrored = layout.Rising.Moved(point => -point.Mirrored);
        var rising = ClimbingFlank.Fit(mirrored.Marks, pitch, falling.Tolerance);
        Tolerance = rising.Tolerance;

        // The middle of the tooth space is where it is on the pitch line.
        double apart = falling.Path.AtHeight(0).Position.X + rising.Path.AtHeight(0).Position.X;
        double halfSpace = (apart - pitch * Math.Floor(apart / pitch)) / 2;
        right = WithPitchPointAt(halfSpace, falling.Path);
        left = WithPitchPointAt(halfSpace, rising.Path);
        if (Covers(right, left) && Covers(left, right))
        {
            left = right;
        }
    }

    /// <summary>A rack whose curves are known, each side from the cutter's tip up.</summary>
    public FittedRack(List<ICurve> right, List<ICurve> left, double pitch, double resolution)
    {
        this.resolution = resolution;
        this.right = right;
        this.left = left;
        this.pitch = pitch;
    }

    /// <summary>From the pitch line to the cutter's tip.</summary>
    public double Depth => -Math.Max(right.Foot().Position.Y, left.Foot().Position.Y);

    /// <summary>From the pitch line to the cutter's root.</summary>
    public double Height => Math.Min(right.Head().Position.Y, left.Head().Position.Y);

    /// <summary>The distance within which the points were smoothed.</summary>
    public double Tolerance { get; }

    public bool IsSymmetric => left == right;

    /// <summary>See <see cref="DrawnRack.CornerCount"/>.</summary>
    public int CornerCount
    {
        get
        {
            int within = right
                .Zip(right.Skip(1), (one, next) => one.At(1).Tangent.AngleTo(next.At(0).Tangent))
                .Count(turn => Math.Abs(turn) > LeastCornerTurn);
            CurvePoint[] ends = [right.Foot(), right.Head()];
            return within + ends.Count(end => !end.RunsOut());
        }
    }

    /// <summary>
    /// The rack in modules. A flank that ends in a corner at the cutter's root goes on along its
    /// tangent, as the built-in ones do.
    /// </summary>
    /// <param name="module">The module in the points' units.</param>
    /// <param name="addendum">In modules; null for 1, or the drawn height if that is less.</param>
    public Rack ToRack(double module, double? addendum)
    {
        double dedendum = Depth / module;
        double height = Height / module;
        double usual = Math.Clamp(height, Limits.ToothDepth.Least, 1);
        double chosen = Limits.ToothDepth.Check("addendum", addendum ?? usual);
        CheckDedendum(dedendum);
        CheckTipsClear(chosen, height);

        DrawnFlank flanks = new(chosen, dedendum, Math.Max(resolution, 2 * Tolerance) / module);
        var rightFlank = flanks.Of(InModules(right, module));
        var leftFlank = IsSymmetric ? rightFlank : flanks.Of(InModules(left, module));
        return new(rightFlank, leftFlank, chosen, dedendum);
    }

    private static List<ICurve> WithPitchPointAt(double x, List<ICurve> path)
    {
        var slide = PlaneMotion.Translation(new(x - path.AtHeight(0).Position.X, 0));
        return path.ConvertAll(curve => curve.Moved(slide));
    }

    private static void CheckDedendum(double dedendum)
    {
        var (least, most) = Limits.ToothDepth;
        if (dedendum < least || dedendum > most)
        {
            Sentence cause =
                $"its tip is {dedendum:0.####} modules below the pitch line, "
                + $"and must be from {least} to {most}";
            throw new InvalidDataException(cause.ToString());
        }
    }

    // A flank that runs out into the cutter's root cannot be continued.
    private void CheckTipsClear(double addendum, double height)
    {
        bool runsOut = right.Head().RunsOut() || left.Head().RunsOut();
        if (runsOut && addendum > height + HeightTolerance)
        {
            throw new DesignException(
                "addendum",
                $"the rack's root is {height:0.####} modules above the pitch line, "
                    + $"and would cut the tips"
            )
            {
                Near = height,
            };
        }
    }

    private List<ICurve> InModules(List<ICurve> path, double module) =>
        path.Above(-Depth)
            .Continued(-Depth, Apex())
            .ConvertAll(curve => curve.Stretched(1 / module, 1 / module));

    // The height at which the two flanks meet if they go straight on, up to two pitches.
    private double Apex()
    {
        static double Lean(CurvePoint head) =>
            head.RunsOut() ? 0 : -head.Tangent.X / head.Tangent.Y;

        CurvePoint a = right.Head();
        CurvePoint b = left.Head();
        double spaceAtPitchLine =
            a.Position.X + b.Position.X + Lean(a) * a.Position.Y + Lean(b) * b.Position.Y;
        return Math.Min(2 * pitch, spaceAtPitchLine / (Lean(a) + Lean(b)));
    }

    // Whether a flank, with its lands, passes through every point of another.
    private bool Covers(List<ICurve> path, List<ICurve> other)
    {
        Vec2 foot = path.Foot().Position;
        Vec2 head = path.Head().Position;
        Vec2 land = new(pitch / 2, 0);
        ICurve[] withLands = [new Line(foot + land, foot), .. path, new Line(head, head - land)];
        double near = Math.Max(resolution, SameFlankTolerances * Tolerance);
        return other
            .Samples(ComparedSteps)
            .All(point => PointFit.Distance(withLands, point) <= near);
    }
}

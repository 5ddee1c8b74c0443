namespace GearCad.Kernel;

/// <summary>
/// A rack fitted to a drawing or a table, in the file's own units: x along the pitch line, y = 0 on
/// it, the cutter on the +y side.
/// </summary>
internal sealed class DrawnRack
{
    // The sine of the least pressure angle. At an upright tangent the point of contact is at
    // infinity.
    private const double Upright = 0.005;

    // An upright point, such as the cycloid's, may be smoothed away by this share of the pitch.
    private const double MostEasing = 3e-5;

    private readonly List<ICurve> right;
    private readonly List<ICurve> left;
    private readonly double slack;

    /// <param name="layout">The points of its flanks.</param>
    /// <param name="slack">
    /// Shapes that differ by less than this are the same, for an export fits each part of a profile
    /// by itself.
    /// </param>
    /// <exception cref="InvalidDataException">The points are not a rack.</exception>
    public DrawnRack(RackLayout layout, double slack)
    {
        (Pitch, Extent, Tolerance, this.slack) = (
            layout.Pitch,
            layout.Extent,
            layout.Tolerance,
            slack
        );
        right = left = Fit(layout.Falling.Marks);
        if (layout.Rising?.Moved(point => -point.Mirrored) is { } mirrored)
        {
            // The middle of the tooth space is where it is on the pitch line.
            var other = Fit(mirrored);
            double near = right.AtHeight(0).Position.X;
            double far = other.AtHeight(0).Position.X;
            double half = (near + far - Pitch * Math.Floor((near + far) / Pitch)) / 2;
            right = right.ConvertAll(curve =>
                curve.Moved(PlaneMotion.Translation(new(half - near, 0)))
            );
            left = other.ConvertAll(curve =>
                curve.Moved(PlaneMotion.Translation(new(half - far, 0)))
            );
            left = Covers(right, left) && Covers(left, right) ? right : left;
        }

        Depth = -Math.Max(right.Foot().Position.Y, left.Foot().Position.Y);
        Height = Math.Min(right.Head().Position.Y, left.Head().Position.Y);
    }

    public double Pitch { get; }

    /// <summary>From the pitch line to the cutter's tip.</summary>
    public double Depth { get; }

    /// <summary>From the pitch line to the cutter's root.</summary>
    public double Height { get; }

    /// <summary>How much was drawn, in words.</summary>
    public string Extent { get; }

    /// <summary>The distance within which the points were smoothed.</summary>
    public double Tolerance { get; private set; }

    public bool IsSymmetric => left == right;

    /// <summary>
    /// The corners between the tip land and the root land of one flank, those with the lands
    /// included.
    /// </summary>
    public int CornerCount =>
        right
            .Zip(right.Skip(1))
            .Count(joint =>
                Math.Abs(joint.First.At(1).Tangent.AngleTo(joint.Second.At(0).Tangent)) > 1e-3
            )
        + (right.Foot().IsLevel() ? 0 : 1)
        + (right.Head().IsLevel() ? 0 : 1);

    /// <summary>
    /// The rack in modules. A flank that ends in a corner at the cutter's root goes on along its
    /// tangent, as the built-in ones do.
    /// </summary>
    /// <param name="module">The module in the file's units.</param>
    /// <param name="addendum">In modules; null for 1, or the drawn height if that is less.</param>
    public Rack ToRack(double module, double? addendum)
    {
        double dedendum = Depth / module;
        double height = Height / module;
        double working = Limits.ToothDepth.Check(
            "addendum",
            addendum ?? Math.Clamp(height, Limits.ToothDepth.Least, 1)
        );
        if (dedendum < Limits.ToothDepth.Least || dedendum > Limits.ToothDepth.Most)
        {
            throw new InvalidDataException(
                FormattableString.Invariant(
                    $"its tip is {dedendum:0.####} modules below the pitch line, and must be from 0.05 to 5"
                )
            );
        }

        if (working > height + 1e-9 && (right.Head().IsLevel() || left.Head().IsLevel()))
        {
            throw new DesignException(
                "addendum",
                $"the rack's root is {height:0.####} modules above the pitch line, and would cut the tips"
            )
            {
                Near = height,
            };
        }

        DrawnFlank maker = new(working, dedendum, Math.Max(slack, 2 * Tolerance) / module);
        RackFlank Side(List<ICurve> path) =>
            maker.Of(
                path.Between(-Depth, double.PositiveInfinity)
                    .Continued(-Depth, Apex())
                    .ConvertAll(curve => curve.Stretched(1 / module, 1 / module))
            );
        var first = Side(right);
        return new(first, IsSymmetric ? first : Side(left), working, dedendum);
    }

    // The height at which the two flanks meet if they go straight on.
    private double Apex()
    {
        static double Run(CurvePoint head) => head.IsLevel() ? 0 : -head.Tangent.X / head.Tangent.Y;
        CurvePoint a = right.Head();
        CurvePoint b = left.Head();
        return Math.Min(
            2 * Pitch,
            (a.Position.X + b.Position.X + Run(a) * a.Position.Y + Run(b) * b.Position.Y)
                / (Run(a) + Run(b))
        );
    }

    private bool Covers(List<ICurve> path, List<ICurve> other)
    {
        Vec2 foot = path.Foot().Position;
        Vec2 head = path.Head().Position;
        Vec2 land = new(Pitch / 2, 0);
        ICurve[] whole = [new Line(foot + land, foot), .. path, new Line(head, head - land)];
        return other.All(curve =>
            Enumerable
                .Range(0, 13)
                .All(i =>
                    PointFit.Distance(whole, curve.At(i / 12.0).Position)
                    <= Math.Max(slack, 2.5 * Tolerance)
                )
        );
    }

    private List<ICurve> Fit(Mark[] marks)
    {
        for (double tolerance = Tolerance; ; tolerance *= 3)
        {
            var path = Tracing.Fit(marks, tolerance);
            path[0] = RunOut(path[0], tolerance);
            path[^1] = RunOut(path[^1].Reversed(), tolerance).Reversed();

            // A smoothed crest must not bulge past the points.
            path = path.Between(marks[0].At.Y - 1e-6 * Pitch, marks[^1].At.Y + 1e-6 * Pitch)
                is { Count: > 0 } within
                ? within
                : path;
            var steepest = Extreme(path, point => -point.Tangent.X);
            var flattest = Extreme(path.Select(curve => curve.Trimmed(0.002, 0.998)), point =>
                point.Tangent.Y
            );
            if (
                -steepest.Tangent.X >= Upright
                && flattest.Tangent.Y > 1e-9
                && path.Foot().Position.Y < 0
                && path.Head().Position.Y > 0
            )
            {
                Tolerance = tolerance;
                return path;
            }

            if (3 * tolerance > Math.Max(MostEasing * Pitch, 3.5 * Tolerance))
            {
                bool upright = -steepest.Tangent.X < Upright;
                var mark = marks.MinBy(one =>
                    one.At.DistanceTo((upright ? steepest : flattest).Position)
                );
                throw Tracing.Fault(
                    mark,
                    $"the flank {(upright ? "is upright or overhangs here, and must lean by at least 0.3°" : "stops climbing here")}"
                );
            }
        }
    }

    private static CurvePoint Extreme(IEnumerable<ICurve> path, Func<CurvePoint, double> value) =>
        path.Select(curve =>
                curve.At(Roots.Least(t => value(curve.At(t)), 0, 1, curve is Segment ? 4 : 200).At)
            )
            .MinBy(value);

    // The points cannot tell a land from the first bit of the curve that leaves it, so a curve that
    // starts nearly level is taken to where it is.
    private static ICurve RunOut(ICurve curve, double tolerance)
    {
        var start = curve.At(0);
        double Rise(double t) => curve.At(t).Tangent.Y * Math.Sign(curve.At(0.5).Tangent.Y);
        if (curve is Line || Math.Abs(start.Tangent.Y) is > 0.2 or < 1e-10)
        {
            return curve;
        }

        double guess = -2 * Math.Abs(start.Tangent.Y / start.Turn);
        double radial =
            Rise(0) < 0 ? Roots.Between(Rise, 0, 0.5)
            : guess > -0.5 && Rise(guess) < 0 ? Roots.Between(Rise, guess, 0)
            : 0;
        return
            radial > 0 || Math.Abs(curve.At(radial).Position.Y - start.Position.Y) <= 3 * tolerance
            ? curve.Trimmed(radial, 1)
            : curve;
    }
}

namespace GearCad.Analysis;

/// <summary>Where one tooth of the pinion comes nearest to the mate's tooth ahead of it.</summary>
/// <param name="Roll">The pinion's roll.</param>
/// <param name="Gap">
/// As <see cref="Gearing.Gap"/>: negative where the outlines overlap, infinite where they cannot
/// meet.
/// </param>
/// <param name="Pinion">The pinion's point, in the pitch frame.</param>
/// <param name="Mate">The mate's point, in its own frame.</param>
/// <param name="OnFlanks">
/// Whether the two working flanks are tangent there. If not, an edge or a fillet touches.
/// </param>
internal readonly record struct Touch(
    double Roll,
    double Gap,
    CurvePoint Pinion,
    CurvePoint Mate,
    bool OnFlanks
);

/// <summary>
/// Contact between the real outlines of the driving side, fillets and edges included. It does not
/// use the equation of meshing, so it holds for flanks that are not conjugate and finds every
/// overlap.
/// </summary>
internal sealed class OutlineContact
{
    /// <summary>The number of positions tried in one pitch of roll.</summary>
    public const int Steps = 24;

    private const int Intervals = 6;

    private readonly Gearing gearing;
    private readonly Flank pinion;
    private readonly Flank mate;
    private readonly (double Place, CurvePoint Point)[] samples;
    private readonly double crossing;
    private readonly double reach;
    private readonly double noise;
    private readonly Dictionary<double, Touch> known = [];

    public OutlineContact(Gearing gearing)
    {
        (this.gearing, pinion, mate) = (
            gearing,
            gearing.Pinion.Tooth.Right,
            gearing.Mate.Tooth.Right
        );
        samples = [.. Stations().Order().Select(place => (place, PinionAt(place)))];
        crossing = gearing.TipCrossing();
        reach = Steps * Math.Min(crossing / gearing.Pitch + 0.5, gearing.Pinion.Spec.Teeth / 2.0);
        noise = 10 * (gearing.Pinion.Tooth.Frame.Rounding + gearing.Mate.Tooth.Frame.Rounding);
    }

    /// <summary>
    /// The nearest of all the pairs of teeth, at a roll given in <see cref="Steps"/> of a pitch.
    /// </summary>
    public Touch Nearest(double step)
    {
        var best = default(Touch) with { Gap = double.PositiveInfinity };
        for (
            double own = step + Steps * Math.Ceiling((-reach - step) / Steps);
            own <= reach;
            own += Steps
        )
        {
            best = Lower(best, Of(own));
        }

        return best;
    }

    /// <summary>
    /// The least gap at any roll. That includes the instants at which the tips pass each other,
    /// which are too short to be found by trying.
    /// </summary>
    public Touch Tightest()
    {
        var best = default(Touch) with { Gap = double.PositiveInfinity };
        for (int step = -(int)reach; step <= reach; step++)
        {
            double gap = Of(step).Gap;
            double before = Of(step - 1).Gap;
            double after = Of(step + 1).Gap;
            bool dips =
                gap <= Math.Min(before, after) + noise
                && Math.Max(before, after) > gap + 1000 * noise;
            best = Lower(
                best,
                Of(dips ? Roots.Least(own => Of(own).Gap, step - 1, step + 1, 8).At : step)
            );
        }

        foreach (double angle in crossing < Math.PI ? new[] { -crossing, crossing } : [])
        {
            double roll = angle + pinion.Head.Position.Angle;
            best = Lower(best, Measure(roll, pinion.Head.Moved(gearing.PinionAt(roll)), false));
        }

        return best;
    }

    /// <summary>
    /// The path along which the flanks of one pair of teeth touch, or null if only edges do. Rigid
    /// teeth would touch one pair at a time, so a pair counts while it is within a thousandth of a
    /// module of the one that carries: less than a load bends it.
    /// </summary>
    public ContactPath? Path()
    {
        bool Touches(double step) =>
            Of(step) is { OnFlanks: true } touch
            && touch.Gap < Nearest(step).Gap + gearing.Pinion.Spec.Module / 1000;
        int most = (int)reach + 1;
        var touching = Stretches.Where(Touches, -most, most, 2 * most);
        return touching.Count == 0 ? null : new(gearing, step => ContactOf(Of(step)), touching);
    }

    private static Touch Lower(Touch one, Touch other) => other.Gap < one.Gap ? other : one;

    // One pair of teeth, at a roll in steps.
    private Touch Of(double step) =>
        known.TryGetValue(step, out var touch)
            ? touch
            : known[step] = Search(step * gearing.Pitch / Steps);

    // Walks up the pinion's flank wherever that is within the mate's tip. The gap is least at an
    // end of such a stretch, or where it levels out.
    private Touch Search(double roll)
    {
        var motion = gearing.PinionAt(roll);
        var best = default(Touch) with { Roll = roll, Gap = double.PositiveInfinity };
        Touch At(double place, bool tangent = false) =>
            Measure(roll, PinionAt(place).Moved(motion), tangent && ZoneAt(place) == Zone.Flank);
        double RadialOf(CurvePoint point) => gearing.MateRadial(motion.Apply(point.Position));
        Probe Visit(double place, Touch touch)
        {
            best = touch.Gap < best.Gap - noise ? touch : best;
            return new(place, touch.Gap, Slope(touch));
        }

        void Between(Probe low, Probe high, int halvings)
        {
            if (low.Slope < 0 && high.Slope >= 0)
            {
                var lowest = At(
                    Roots.Between(place => Slope(At(place)), low.Place, high.Place),
                    true
                );
                best = lowest.Gap <= best.Gap + noise ? lowest : best;
            }
            else if (
                halvings > 0
                && low.Slope < 0 == high.Slope < 0
                && Math.Sign(low.Slope) * (high.Gap - low.Gap) < -noise
            )
            {
                // The gap changes against its slope at both ends, so a valley hides between them.
                var middle = Visit((low.Place + high.Place) / 2, At((low.Place + high.Place) / 2));
                Between(low, middle, halvings - 1);
                Between(middle, high, halvings - 1);
            }
        }

        Probe? previous = null;
        void Step(double place, Touch touch)
        {
            var here = Visit(place, touch);
            if (previous is { } before)
            {
                Between(before, here, 16);
            }

            previous = here;
        }

        double last = RadialOf(samples[0].Point);
        for (int i = 0; i < samples.Length; i++)
        {
            var (place, point) = samples[i];
            double radial = RadialOf(point);
            for (int j = 0; j < mate.Branches.Count; j++)
            {
                // The mate's joints are stations too, in the order in which they are passed, since
                // its pieces may be shorter than a step.
                double joint = mate.Branches[radial > last ? j : ^(j + 1)].Top;
                if (last <= joint != radial <= joint)
                {
                    double passing = Roots.Between(
                        p => RadialOf(PinionAt(p)) - joint,
                        samples[i - 1].Place,
                        place
                    );
                    Step(passing, At(passing));
                }
            }

            if ((last = radial) <= mate.Top)
            {
                Step(place, Measure(roll, point.Moved(motion), false));
            }
            else
            {
                previous = null;
            }
        }

        return best;
    }

    // Even steps along each piece, which close in on a point of unbounded curvature such as a
    // cycloid's pitch point.
    private IEnumerable<double> Stations()
    {
        int count = pinion.Pieces.Count;
        var cusps = Enumerable
            .Range(1, count - 1)
            .Where(joint => Math.Abs(PinionAt(joint).Curvature) * gearing.Pinion.Spec.Module > 1e4);
        var closing = cusps.SelectMany(joint =>
            Enumerable
                .Range(-8, 17)
                .Where(i => i != 0)
                .Select(i => joint + Math.Sign(i) * Math.Pow(0.6, Math.Abs(i)) / Intervals)
        );
        return Enumerable
            .Range(0, Intervals * count + 1)
            .Select(i => (double)i / Intervals)
            .Concat(closing);
    }

    private Zone ZoneAt(double place) =>
        pinion.Pieces[Math.Min((int)place, pinion.Pieces.Count - 1)].Zone;

    private CurvePoint PinionAt(double place)
    {
        int piece = Math.Min((int)place, pinion.Pieces.Count - 1);
        return pinion.Pieces[piece].Curve.At(place - piece);
    }

    private Touch Measure(double roll, CurvePoint point, bool tangent)
    {
        double radial = gearing.MateRadial(point.Position);
        var branch = mate.BranchAt(radial);
        var other = branch.At(radial);
        Touch touch = new(
            roll,
            gearing.Gap(roll, point.Position, gearing.Mate.Tooth.Frame.Across(other.Position)),
            point,
            other,
            false
        );
        return tangent && branch.Zone == Zone.Flank && Math.Abs(Slope(touch)) < 1e-6
            ? touch with
            {
                OnFlanks = true,
            }
            : touch;
    }

    private double Slope(Touch touch) =>
        gearing.Skew(touch.Pinion.Position, touch.Pinion.Tangent, touch.Mate);

    // The mate turns at the ratio of the two levers, which varies. The speeds along the flanks
    // differ by the sliding, and turn both normals alike.
    private Contact ContactOf(Touch touch)
    {
        var (point, bend) = (touch.Pinion, gearing.MateCurvature);
        Vec2 arm = point.Position + new Vec2(0, gearing.PinionRadius);
        Vec2 up = gearing.MateUp(point.Position);
        double lever = arm.Dot(point.Tangent);
        double pace = -lever / up.Dot(point.Tangent);
        double slide = arm.Dot(point.Normal) + pace * up.Dot(point.Normal);
        var (own, other) = touch.OnFlanks
            ? (point.Curvature, touch.Mate.Curvature)
            : (double.NaN, double.NaN);
        double speed = (1 + pace * bend + other * slide) / (own + other);
        FlankContact mine = new(arm.Length, own, speed);
        FlankContact its = new(gearing.MateRadial(point.Position), other, speed - slide);
        return new(touch.Roll, point.Position, point.Normal, lever, mine, its, 1) { Slide = slide };
    }

    private readonly record struct Probe(double Place, double Gap, double Slope);
}

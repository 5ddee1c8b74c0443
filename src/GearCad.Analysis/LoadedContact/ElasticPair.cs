namespace GearCad.Analysis;

/// <summary>
/// A tooth of the pinion and the mate's tooth ahead of it, with their real outlines and compliance.
/// It works out their <see cref="PairState"/> at any roll.
/// </summary>
internal sealed class ElasticPair
{
    // In modules. A contact this near a joint of the pinion's flank is on the joint.
    private const double JointWidth = 1e-7;

    // The end of a band is bracketed between this share of the tooth's depth and all of it. These
    // halvings of that ratio find it within 1 %; the flattening has only its logarithm.
    private const double NarrowestBand = 1e-5;
    private const int BandHalvings = 10;

    // A slice with less than this share of the nominal load flattens as if it had that.
    private const double LeastLoadShare = 1e-3;

    private readonly ToothGap gaps;
    private readonly ToothCompliance pinion;
    private readonly ToothCompliance mate;
    private readonly SmoothFlank[] pinionFlanks;
    private readonly SmoothFlank[] mateFlanks;

    public ElasticPair(
        ContactPath path,
        Duty duty,
        ToothCompliance pinion,
        ToothCompliance mate,
        double wheelCompliance
    )
    {
        Path = path;
        Duty = duty;
        WheelCompliance = wheelCompliance;
        this.pinion = pinion;
        this.mate = mate;
        gaps = new(Gearing);
        pinionFlanks = SmoothFlank.Of(Gearing.Pinion);
        mateFlanks = SmoothFlank.Of(Gearing.Mate);

        var spec = Gearing.Pinion.Spec;
        TwistRate = Math.Abs(Math.Tan(Angles.Radians(spec.HelixAngle))) / spec.Radius;
        double slope =
            Math.Tan(spec.Rack.Right.PressureAngle) * spec.TransverseModule / spec.Module;
        double baseRadius = spec.Radius * Math.Cos(Math.Atan(slope));
        LagPerGap = Gearing.PinionRadius / baseRadius;
        NominalLineLoad = duty.Force(baseRadius) / duty.Width;
    }

    public ContactPath Path { get; }

    public Gearing Gearing => Path.Gearing;

    public Duty Duty { get; }

    public double Module => Gearing.Pinion.Spec.Module;

    /// <summary>The roll by which the section runs ahead for each mm along the face.</summary>
    public double TwistRate { get; }

    /// <summary>The sum of both <see cref="Wheels.Compliance"/>.</summary>
    public double WheelCompliance { get; }

    /// <summary>The mate's lag for each mm along the line of action at the pitch point.</summary>
    public double LagPerGap { get; }

    /// <summary>The load in N/mm if one pair carried all of it, evenly.</summary>
    public double NominalLineLoad { get; }

    /// <summary>The depth of the pinion's tooth.</summary>
    public double ToothDepth => Gearing.Pinion.Tooth.TipRadial - Gearing.Pinion.Tooth.RootRadial;

    /// <summary>Teeth of all but the same shape, which are taken to give as these do.</summary>
    public ElasticPair Along(ContactPath other) => new(other, Duty, pinion, mate, WheelCompliance);

    public Touch Nearest(double roll) => gaps.At(roll);

    /// <summary>Whether both points lie between the edges of their flanks.</summary>
    public bool IsOnFlanks(Touch touch) => SmoothGap(touch) is not null;

    /// <summary>
    /// The state, without its <see cref="PairState.Coupling"/>. Its pressure is not a number if the
    /// band does not settle.
    /// </summary>
    public PairState StateAt(Touch touch)
    {
        Vec2 point = touch.Pinion.Position;
        Vec2 tangent = CommonTangent(touch);
        double lever = FromPinionAxis(point).Dot(tangent);
        double cosine = -Gearing.MateUp(point).Dot(tangent);
        if (!(lever > 0 && cosine > 0))
        {
            return PairState.Apart;
        }

        double secant = Helicoid.Secant(TwistRate, lever);
        double closure = ContactBand.Closure(NominalLineLoad, Duty.ContactModulus);
        var (pinionRadial, mateRadial) = Radials(touch);
        return new()
        {
            Gap = touch.Gap,
            Cosine = cosine,
            Lever = lever,
            Secant = secant,
            PinionRadial = pinionRadial,
            MateRadial = mateRadial,
            Compliance = secant * (pinion.At(pinionRadial) + mate.At(mateRadial)),
            HalfWidth = HalfWidth(touch, closure * secant / cosine),
            Pressure = IsOnFlanks(touch) ? Band(touch, NominalLineLoad)?.Peak ?? double.NaN : 0,
        };
    }

    /// <summary>
    /// The band of contact in the normal section, under a load in N per mm of contact line. Its
    /// distances run toward the pinion's tip. Null on an edge, or if it does not settle.
    /// </summary>
    public ContactBand? Band(Touch touch, double lineLoad)
    {
        if (SmoothGap(touch) is not { } gap)
        {
            return null;
        }

        double lever = FromPinionAxis(touch.Pinion.Position).Dot(touch.Pinion.Tangent);
        double secant = Helicoid.Secant(TwistRate, lever);
        return ContactBand.Of(x => gap(x) / secant, lineLoad, Duty.ContactModulus, ToothDepth / 2);
    }

    /// <summary>See <see cref="PairState.Coupling"/>.</summary>
    public double Coupling(in PairState state, in PairState ahead)
    {
        if (state.IsApart || ahead.IsApart)
        {
            return 0;
        }

        // The pinion's loaded flanks face forward, and the mate's face back.
        double onPinion = pinion.OfToothBehind(ahead.PinionRadial, state.PinionRadial);
        double onMate = mate.OfFacingTooth(ahead.MateRadial, state.MateRadial);
        return state.Secant * (onPinion + onMate);
    }

    /// <summary>
    /// The compliance of the contact itself. It falls as the load widens the band, until that is as
    /// wide as the layer which flattens is deep.
    /// </summary>
    public double Flattening(in PairState state, double lineLoad)
    {
        double loadShare = Math.Max(lineLoad / NominalLineLoad, LeastLoadShare);
        double halfWidth = Math.Min(state.HalfWidth * Math.Sqrt(loadShare), pinion.Depth);
        return state.Secant * (pinion.Flattening(halfWidth) + mate.Flattening(halfWidth));
    }

    private Vec2 FromPinionAxis(Vec2 point) => point + new Vec2(0, Gearing.PinionRadius);

    private (double Pinion, double Mate) Radials(Touch touch) =>
        (FromPinionAxis(touch.Pinion.Position).Length, Gearing.MateRadial(touch.Pinion.Position));

    // Toward the pinion's tip. A corner has no tangent of its own, and takes the other flank's.
    private Vec2 CommonTangent(Touch touch)
    {
        double radial = Radials(touch).Pinion;
        bool onJoint = Gearing.Pinion.Tooth.Right.Branches.Any(branch =>
            Math.Abs(branch.Top - radial) < JointWidth * Module
        );
        return onJoint
            ? -Gearing.MateTangent(touch.Pinion.Position, touch.Mate)
            : touch.Pinion.Tangent;
    }

    // The transverse gap between the two smooth flanks, by the distance toward the pinion's tip.
    private Func<double, double>? SmoothGap(Touch touch)
    {
        var (pinionRadial, mateRadial) = Radials(touch);
        var onPinion = Array.Find(pinionFlanks, flank => flank.Holds(pinionRadial));
        var onMate = Array.Find(mateFlanks, flank => flank.Holds(mateRadial));
        if (onPinion is null || onMate is null)
        {
            return null;
        }

        var pinionFall = onPinion.FallFrom(pinionRadial);
        var mateFall = onMate.FallFrom(mateRadial);
        return distance => pinionFall(distance) + mateFall(-distance);
    }

    // Half the stretch of the real outlines, edges and all, whose gap is within a closure of the
    // least.
    private double HalfWidth(Touch touch, double closure)
    {
        double radial = Radials(touch).Pinion;
        Vec2 BandEnd(int direction)
        {
            double inside = NarrowestBand * ToothDepth;
            double outside = ToothDepth;
            for (int i = 0; i < BandHalvings; i++)
            {
                double middle = Math.Sqrt(inside * outside);
                double gap = gaps.AtRadial(touch.Roll, radial + direction * middle).Gap;
                bool closes = gap < touch.Gap + closure;
                inside = closes ? middle : inside;
                outside = closes ? outside : middle;
            }

            return Gearing.Pinion.Tooth.Right.At(radial + direction * inside).Position;
        }

        return BandEnd(-1).DistanceTo(BandEnd(1)) / 2;
    }
}

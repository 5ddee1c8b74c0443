namespace GearCad.Analysis;

/// <summary>
/// The critical section of a real tooth: between the points where its fillets lie at 30° to its
/// centre line, or at 60° on a ring. Where that is above the fillet, as on a flank that spreads
/// toward its root, the section at the fillet's end counts too, and the worse is taken. A helical
/// gear is stood in for by its <see cref="VirtualGear"/>, and a helical ring or rack by its normal
/// section.
/// </summary>
internal sealed class RootSection
{
    // A piece of a flank turns one way, so few samples bracket the tangent.
    private const int Intervals = 4;

    // A load that crosses the tooth's middle below the section still gets this arm, in chords.
    private const double LeastArm = 1e-3;

    // Along a straight flank the lowest point stays the steepest, whatever the rounding.
    private const double SlopeRounding = 1e-9;

    private readonly Member member;
    private readonly Flank loaded;
    private readonly PlaneMotion toUpright;

    // cos β, where the transverse section is narrowed to the normal one.
    private readonly double narrowing = 1;

    // The reference circle of the gear whose flanks are measured, which may be the virtual one.
    private readonly double referenceRadial;
    private readonly Section atTangent;
    private readonly Section? atFilletEnd;

    public RootSection(Member member)
    {
        var spec = member.Spec;
        this.member = member;
        loaded = member.Tooth.Right;
        var unloaded = member.Tooth.Left;
        if (UsesVirtualGear)
        {
            referenceRadial = VirtualGear.Radius(spec);
            var (right, left) = spec.Rack.Sides(side => VirtualGear.Cut(member, side));
            loaded = right ?? loaded;
            unloaded = left ?? unloaded;
        }
        else
        {
            referenceRadial = member.ReferenceRadial;
            narrowing = spec.Module / spec.TransverseModule;
        }

        var middle = member.Tooth.Frame.Point(referenceRadial, 0);
        PlaneMotion turn = new(member.Tooth.Frame.Up(middle).Mirrored.Left, default);
        toUpright = PlaneMotion.Translation(-middle).Then(turn);

        var near = FindCriticalPoints(loaded);
        var far = unloaded == loaded ? near : FindCriticalPoints(unloaded);
        atTangent = Section.Between(near.Tangent, far.Tangent);
        if (near.FilletEnd is { } end)
        {
            atFilletEnd = Section.Between(end, far.FilletEnd ?? far.Tangent);
        }
    }

    private bool UsesVirtualGear => member.Spec.HelixAngle != 0 && member.ReferenceCurvature > 0;

    // sin 60° on a ring, and sin 30° otherwise.
    private double TangentSine => member.ReferenceCurvature < 0 ? Math.Sqrt(0.75) : 0.5;

    /// <summary>
    /// The tooth under the whole load at the outer point of single-pair contact: D on the pinion, B
    /// on the mate.
    /// </summary>
    public Bending Under(ContactPath path, bool isPinion) => At(LoadedRadial(path, isPinion));

    /// <summary>The tooth under a load at a radial coordinate of its flank.</summary>
    public Bending At(double radial)
    {
        var point = loaded.At(radial + referenceRadial - member.ReferenceRadial);
        var load = Upright(point);
        double cosine = PressureAngleCosine(point);
        var usual = Across(atTangent, load, cosine);
        if (atFilletEnd is not { } section)
        {
            return usual;
        }

        var lower = Across(section, load, cosine);
        return lower.CombinedFactor > usual.CombinedFactor ? lower : usual;
    }

    /// <summary>The outer point of single-pair contact in the normal section.</summary>
    public double LoadedRadial(ContactPath path, bool isPinion)
    {
        double RadialOf(Contact contact) => (isPinion ? contact.Pinion : contact.Mate).Radial;
        double tip = RadialOf(isPinion ? path.E : path.A);
        double pitch = path.Gearing.Pitch;
        double cosSquared = VirtualGear.BaseHelixCosSquared(member.Spec);
        double sharedRoll = isPinion ? path.LastRoll - path.RollOfD : path.RollOfB - path.FirstRoll;

        // εαn − 1: how far that point lies from the tip, in pitches of the normal section.
        double sharedPitches = (1 + sharedRoll / pitch) / cosSquared - 1;
        if (!path.Gearing.Conjugate || sharedPitches <= 0)
        {
            return tip;
        }

        if (member.Spec.HelixAngle == 0)
        {
            return RadialOf(path.At(isPinion ? path.PlaceOfD : path.PlaceOfB));
        }

        if (UsesVirtualGear)
        {
            return BelowOnVirtualGear(tip, sharedPitches);
        }

        // In the normal section a pitch of the path spans cos² βb of the height that it does in the
        // transverse one.
        double roll = path.FirstRoll + sharedPitches * cosSquared * pitch;
        return RadialOf(path.At(path.PlaceAt(roll)));
    }

    // The radius at which the virtual gear touches some pitches before its tip does. Both radii are
    // those of the real gear.
    private double BelowOnVirtualGear(double tip, double pitches)
    {
        double lift = referenceRadial - member.ReferenceRadial;
        double foot = loaded.Working?.Least ?? loaded.Bottom;
        double Roll(double radial) => ConjugateContact.Roll(loaded.At(radial), referenceRadial);
        double roll = Roll(tip + lift) - pitches * Math.PI * member.Spec.Module / referenceRadial;
        return Roots.Between(radial => Roll(radial) - roll, foot, tip + lift) - lift;
    }

    // cos αn for the normal at a point of the flank: the tangential force over the normal one.
    private double PressureAngleCosine(CurvePoint point)
    {
        double cos =
            member.ReferenceCurvature == 0
                ? -point.Tangent.Y
                : point.Position.Dot(point.Tangent) / referenceRadial;
        return cos / Math.Sqrt(cos * cos + narrowing * narrowing * (1 - cos * cos));
    }

    // YF = 6·(hFe/m)·cos αFen / ((sFn/m)²·cos αn).
    private Bending Across(Section section, CurvePoint load, double pressureAngleCosine)
    {
        var (notch, chord) = section;
        double middle = notch.Position.X - chord / 2;
        double fromMiddle = load.Position.X - middle;
        double crossing = load.Position.Y - fromMiddle * load.Normal.Y / load.Normal.X;
        double arm = Math.Max(crossing - notch.Position.Y, LeastArm * chord);
        double moment = 6 * arm * member.Spec.Module * load.Normal.X;
        double formFactor = moment / (chord * chord * pressureAngleCosine);
        return new(chord, arm, Math.Abs(1 / notch.Curvature), load.Normal.Angle, formFactor);
    }

    // The point with the tooth's centre line as +Y, in the normal section.
    private CurvePoint Upright(CurvePoint point)
    {
        var moved = point.Moved(toUpright);
        Vec2 along = new(narrowing * moved.Tangent.X, moved.Tangent.Y);
        double stretch = along.Length;
        return new(
            new(narrowing * moved.Position.X, moved.Position.Y),
            along / stretch,
            moved.Speed * stretch,
            moved.Turn * narrowing / (stretch * stretch)
        );
    }

    // Walks up from the root. A flank that is never as steep as the tangent is taken where it is
    // steepest.
    private CriticalPoints FindCriticalPoints(Flank flank)
    {
        double sine = TangentSine;
        var steepest = Upright(flank.Foot);
        CurvePoint? filletEnd = null;
        CurvePoint? previous = null;
        foreach (var (curve, zone) in flank.Pieces)
        {
            if (zone == Zone.Flank)
            {
                filletEnd ??= previous;
            }

            for (int sample = 0; sample <= Intervals; sample++)
            {
                var point = Upright(curve.At((double)sample / Intervals));
                if (-point.Tangent.X <= sine)
                {
                    var tangent = sample == 0 ? SharpCorner(point) : TangentBefore(curve, sample);
                    return new(tangent, filletEnd);
                }

                if (point.Tangent.X > steepest.Tangent.X + SlopeRounding)
                {
                    steepest = point;
                }

                previous = point;
            }
        }

        return new(steepest, filletEnd);
    }

    // A piece that is steep enough from its start meets the one below in a corner of no radius.
    private static CurvePoint SharpCorner(CurvePoint point) => point with { Speed = 0, Turn = -1 };

    private CurvePoint TangentBefore(ICurve curve, int sample)
    {
        double sine = TangentSine;
        double Excess(double t) => Upright(curve.At(t)).Tangent.X + sine;
        double from = (sample - 1.0) / Intervals;
        double to = (double)sample / Intervals;
        return Upright(curve.At(Roots.Between(Excess, from, to)));
    }

    /// <param name="Tangent">Where a flank has the tangent's slope.</param>
    /// <param name="FilletEnd">Where its fillet ends, if that is lower.</param>
    private readonly record struct CriticalPoints(CurvePoint Tangent, CurvePoint? FilletEnd);

    /// <param name="Notch">The section's end on the loaded flank.</param>
    /// <param name="Chord">Its thickness.</param>
    private readonly record struct Section(CurvePoint Notch, double Chord)
    {
        // Each flank is held as a right one, so both points lie at +X.
        public static Section Between(CurvePoint near, CurvePoint far) =>
            new(near, near.Position.X + far.Position.X);
    }
}

namespace GearCad.Analysis;

/// <summary>
/// A tooth as a loaded cantilever, by method B of ISO 6336-3. Lengths are in mm in the normal
/// section.
/// </summary>
/// <param name="Chord">sFn, the thickness of the critical section.</param>
/// <param name="Arm">hFe, the height above it at which the load crosses the tooth's middle.</param>
/// <param name="FilletRadius">ρF, the fillet's radius there.</param>
/// <param name="LoadAngle">αFen, between the load and the critical section, in radians.</param>
/// <param name="FormFactor">YF.</param>
internal readonly record struct Bending(
    double Chord,
    double Arm,
    double FilletRadius,
    double LoadAngle,
    double FormFactor
)
{
    /// <summary>qs, the notch parameter. The stress correction was fitted from 1 to 8.</summary>
    public double Notch => Chord / (2 * FilletRadius);

    /// <summary>YS.</summary>
    public double StressCorrection =>
        (1.2 + 0.13 * Chord / Arm) * Math.Pow(Notch, 1 / (1.21 + 2.3 * Arm / Chord));
}

/// <summary>
/// The critical section of a real tooth: between the points where its fillets lie at 30° to its
/// centre line, or at 60° on a ring. Where that is above the fillet, as on a flank that spreads
/// toward its root, the section at the fillet's end counts too, and the worse is taken. A helical
/// gear is stood in for by the spur gear that its rack cuts on the virtual radius, and a helical
/// ring or rack by its normal section.
/// </summary>
internal sealed class RootSection
{
    private const int Intervals = 4;

    private readonly Member member;
    private readonly Flank loaded;
    private readonly PlaneMotion upright;
    private readonly double squeeze = 1;
    private readonly double referenceLevel;
    private readonly (CurvePoint Point, double Chord) critical;
    private readonly (CurvePoint Point, double Chord)? lower;

    public RootSection(Member member)
    {
        var (spec, frame) = (member.Spec, member.Tooth.Frame);
        var other = member.Tooth.Left;
        (this.member, loaded, referenceLevel) = (
            member,
            member.Tooth.Right,
            member.ReferenceRadial
        );
        if (spec.HelixAngle != 0 && member.ReferenceCurvature > 0)
        {
            referenceLevel = VirtualTeeth(spec) * spec.Module / 2;
            var (right, left) = spec.Rack.Sides(VirtualFlank);
            (loaded, other) = (right ?? loaded, left ?? other);
        }
        else
        {
            squeeze = spec.Module / spec.TransverseModule;
        }

        var middle = frame.Point(referenceLevel, 0);
        upright = PlaneMotion
            .Translation(-middle)
            .Then(new(frame.Up(middle).Mirrored.Left, default));
        var own = Critical(loaded);
        var far = other == loaded ? own : Critical(other);
        critical = (own.Tangent, own.Tangent.Position.X + far.Tangent.Position.X);
        lower = own.FilletEnd is { } end
            ? (end, end.Position.X + (far.FilletEnd ?? far.Tangent).Position.X)
            : null;
    }

    /// <summary>
    /// zn, the teeth of the spur gear that has the curvature of a helical gear's normal section.
    /// </summary>
    public static double VirtualTeeth(GearSpec spec) =>
        spec.Teeth * spec.TransverseModule / spec.Module / BaseHelixCosSquared(spec);

    /// <summary>cos² βb, for the flank's angle at the pitch line.</summary>
    public static double BaseHelixCosSquared(GearSpec spec) =>
        1
        - Math.Pow(
            Math.Sin(Angles.Radians(spec.HelixAngle)) * Math.Cos(spec.Rack.Right.PressureAngle),
            2
        );

    /// <summary>
    /// The tooth under the whole load at the outer point of single-pair contact: D on the pinion, B
    /// on the mate.
    /// </summary>
    public Bending Under(ContactPath path, bool isPinion)
    {
        double RadialOf(Contact contact) => (isPinion ? contact.Pinion : contact.Mate).Radial;
        double shared =
            (isPinion ? path.LastRoll - path.RollOfD : path.RollOfB - path.FirstRoll)
            / path.Gearing.Pitch;
        double top = RadialOf(isPinion ? path.E : path.A);
        double spare = (1 + shared) / BaseHelixCosSquared(member.Spec) - 1;
        if (!path.Gearing.Conjugate || spare <= 0)
        {
            return At(top);
        }

        if (member.Spec.HelixAngle == 0)
        {
            return At(RadialOf(path.At(isPinion ? path.PlaceOfD : path.PlaceOfB)));
        }

        if (member.ReferenceCurvature <= 0)
        {
            // In the normal section a pitch of the path spans cos² βb of the height that it does in
            // the transverse one.
            double back = spare * BaseHelixCosSquared(member.Spec) * path.Gearing.Pitch;
            return At(RadialOf(path.At(path.PlaceAt(path.FirstRoll + back))));
        }

        double lift = referenceLevel - member.ReferenceRadial;
        double foot = loaded.Working?.Least ?? loaded.Bottom;
        double Roll(double radial) => ConjugateContact.Roll(loaded.At(radial), referenceLevel);
        double roll = Roll(top + lift) - spare * Math.PI * member.Spec.Module / referenceLevel;
        return At(Roots.Between(radial => Roll(radial) - roll, foot, top + lift) - lift);
    }

    /// <summary>The tooth under a load at a level of its flank.</summary>
    public Bending At(double radial)
    {
        var point = loaded.At(radial + referenceLevel - member.ReferenceRadial);
        var load = Upright(point);
        double cos =
            member.ReferenceCurvature == 0
                ? -point.Tangent.Y
                : point.Position.Dot(point.Tangent) / referenceLevel;
        cos /= Math.Sqrt(cos * cos + squeeze * squeeze * (1 - cos * cos));
        Bending Across((CurvePoint Point, double Chord) section)
        {
            var (notch, chord) = section;
            double offset = load.Position.X - (notch.Position.X - chord / 2);
            double arm = Math.Max(
                load.Position.Y - offset * load.Normal.Y / load.Normal.X - notch.Position.Y,
                1e-3 * chord
            );
            double form = 6 * arm * member.Spec.Module * load.Normal.X / (chord * chord * cos);
            return new(chord, arm, Math.Abs(1 / notch.Curvature), load.Normal.Angle, form);
        }

        var usual = Across(critical);
        return
            lower is { } section
            && Across(section) is var low
            && low.FormFactor * low.StressCorrection > usual.FormFactor * usual.StressCorrection
            ? low
            : usual;
    }

    private Flank? VirtualFlank(RackFlank side)
    {
        var spec = member.Spec;
        Vec2 shift = new(
            -spec.Backlash / 4 * spec.Module / spec.TransverseModule,
            spec.Shift * spec.Module
        );
        double lift = referenceLevel - member.ReferenceRadial;
        var raw = side.Pieces.Select(piece =>
            piece.Map(curve =>
                Envelope.OfRack(curve.Stretched(spec.Module, spec.Module, shift), referenceLevel)
            )
        );
        return Flank.Trim(
            ToothFrame.External(spec.Teeth, referenceLevel),
            raw,
            Hobbing.RootRadius(spec) + lift,
            member.Tooth.TipRadial + lift
        );
    }

    // The point with the tooth's centre line as +Y, in the normal section.
    private CurvePoint Upright(CurvePoint point)
    {
        var p = point.Moved(upright);
        Vec2 along = new(squeeze * p.Tangent.X, p.Tangent.Y);
        double gain = along.Length;
        return new(
            new(squeeze * p.Position.X, p.Position.Y),
            along / gain,
            p.Speed * gain,
            p.Turn * squeeze / (gain * gain)
        );
    }

    // A flank that is never as steep as the tangent is taken where it is steepest.
    private (CurvePoint Tangent, CurvePoint? FilletEnd) Critical(Flank flank)
    {
        double sine = member.ReferenceCurvature < 0 ? Math.Sqrt(0.75) : 0.5;
        var steepest = Upright(flank.Foot);
        CurvePoint? filletEnd = null;
        CurvePoint? previous = null;
        foreach (var (curve, zone) in flank.Pieces)
        {
            filletEnd ??= zone == Zone.Flank ? previous : null;
            for (int i = 0; i <= Intervals; i++)
            {
                var point = Upright(curve.At((double)i / Intervals));
                if (-point.Tangent.X <= sine)
                {
                    double Excess(double t) => Upright(curve.At(t)).Tangent.X + sine;
                    var corner = point with { Speed = 0, Turn = -1 };
                    return (
                        i == 0
                            ? corner
                            : Upright(
                                curve.At(
                                    Roots.Between(
                                        Excess,
                                        (i - 1.0) / Intervals,
                                        (double)i / Intervals
                                    )
                                )
                            ),
                        filletEnd
                    );
                }

                steepest = point.Tangent.X > steepest.Tangent.X + 1e-9 ? point : steepest;
                previous = point;
            }
        }

        return (steepest, filletEnd);
    }
}

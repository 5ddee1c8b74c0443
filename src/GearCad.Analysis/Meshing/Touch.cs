namespace GearCad.Analysis;

/// <summary>Where one tooth of the pinion comes nearest to the mate's tooth ahead of it.</summary>
/// <param name="Roll">The pinion's roll.</param>
/// <param name="Gap">
/// As <see cref="Gearing.Gap"/>: negative where the outlines overlap, infinite where they cannot
/// meet.
/// </param>
/// <param name="Pinion">The pinion's point, in the pitch frame.</param>
/// <param name="Mate">The mate's point, in its own frame.</param>
internal readonly record struct Touch(double Roll, double Gap, CurvePoint Pinion, CurvePoint Mate)
{
    /// <summary>Teeth that cannot meet.</summary>
    public static Touch None => default(Touch) with { Gap = double.PositiveInfinity };

    /// <summary>
    /// Whether the two working flanks are tangent there. If not, an edge or a fillet touches.
    /// </summary>
    public bool OnFlanks { get; init; }

    /// <summary>The one with the smaller gap; the first of two equals.</summary>
    public static Touch Nearer(Touch one, Touch other) => other.Gap < one.Gap ? other : one;

    /// <summary>
    /// The contact that this makes. The mate turns at the ratio of the two levers, which varies.
    /// The speeds along the flanks differ by the sliding, and turn both normals alike.
    /// </summary>
    public Contact ToContact(Gearing gearing)
    {
        Vec2 fromPinionAxis = Pinion.Position + new Vec2(0, gearing.PinionRadius);
        Vec2 mateUp = gearing.MateUp(Pinion.Position);
        double lever = fromPinionAxis.Dot(Pinion.Tangent);

        // The travel of the mate's pitch line per radian of roll.
        double mateTravel = -lever / mateUp.Dot(Pinion.Tangent);
        double relativeTurn = 1 + mateTravel * gearing.MateCurvature;
        double slide = fromPinionAxis.Dot(Pinion.Normal) + mateTravel * mateUp.Dot(Pinion.Normal);

        double pinionCurvature = OnFlanks ? Pinion.Curvature : double.NaN;
        double mateCurvature = OnFlanks ? Mate.Curvature : double.NaN;
        double speed = (relativeTurn + mateCurvature * slide) / (pinionCurvature + mateCurvature);
        return new(
            Roll,
            Pinion.Position,
            Pinion.Normal,
            lever,
            Pinion: new(fromPinionAxis.Length, pinionCurvature, speed),
            Mate: new(gearing.MateRadial(Pinion.Position), mateCurvature, speed - slide),
            RollRate: 1
        )
        {
            Slide = slide,
        };
    }
}

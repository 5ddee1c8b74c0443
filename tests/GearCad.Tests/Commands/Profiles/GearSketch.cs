namespace GearCad.Tests;

/// <summary>A polyline's vertex, with the bulge of the arc to the next one.</summary>
internal readonly record struct Corner(Vec2 At, double Bulge = 0);

internal enum TipStyle
{
    Arc,
    OneChord,
    TwoChords,
    Rounded,
}

/// <summary>
/// An involute gear as other programs draw it, from closed forms. Its lengths are in modules, and
/// its outline is in mm.
/// </summary>
internal sealed record GearSketch(double Module, int Teeth)
{
    public double PressureAngle { get; init; } = 20;

    /// <summary>Of the outline, which on a ring is minus the ring's own.</summary>
    public double Shift { get; init; }

    public double Outward { get; init; } = 1;

    public double Inward { get; init; } = 1.25;

    /// <summary>The cutter's round; null for a flank that drops along the radius.</summary>
    public double? ToolRadius { get; init; }

    public int Chords { get; init; } = 16;

    public TipStyle Tip { get; init; }

    public double TipRound { get; init; } = 0.15;

    public bool FlatRoot { get; init; }

    public double TipRadius => Radius + Shift + Outward;

    public double RootRadius => Radius + Shift - Inward;

    public double BaseRadius => Radius * Math.Cos(Alpha);

    /// <summary>
    /// Along the line of action, from the base circle to the involute's upper end.
    /// </summary>
    public double TipRoll =>
        Tip == TipStyle.Rounded ? Roll(TipRadius - TipRound) + TipRound : Roll(TipRadius);

    public bool IsUndercut =>
        Inward - Shift - (ToolRadius ?? 0) * (1 - Math.Sin(Alpha))
        > Radius * Math.Pow(Math.Sin(Alpha), 2);

    public double TipThickness => 2 * TipRadius * HalfAngle(TipRadius);

    private double Radius => Teeth / 2.0;

    private double Alpha => double.DegreesToRadians(PressureAngle);

    /// <summary>
    /// So many teeth from the one on +X, anticlockwise, with the root land after each.
    /// </summary>
    public List<Corner> Outline(int? teeth = null)
    {
        var side = Side();
        double pitch = Math.Tau / Teeth;
        List<Corner> tooth = [.. side];
        double tipTurn = -2 * side[^1].At.Angle;
        tooth[^1] = new(
            side[^1].At,
            Tip is TipStyle.Arc or TipStyle.Rounded ? Math.Tan(tipTurn / 4) : 0
        );
        if (Tip == TipStyle.TwoChords)
        {
            tooth.Add(new(new(TipRadius, 0)));
        }

        for (int i = side.Count - 1; i >= 0; i--)
        {
            double rootBulge = FlatRoot ? 0 : Math.Tan((pitch + 2 * side[0].At.Angle) / 4);
            tooth.Add(new(side[i].At.Mirrored, i > 0 ? side[i - 1].Bulge : rootBulge));
        }

        return
        [
            .. Enumerable
                .Range(0, teeth ?? Teeth)
                .SelectMany(i =>
                    tooth.Select(corner =>
                        corner with
                        {
                            At = Module * corner.At.Rotated(i * pitch),
                        }
                    )
                ),
        ];
    }

    /// <summary>
    /// The greatest distance in mm between flank or fillet and its chords, by brute force.
    /// </summary>
    public double ChordSag()
    {
        double Sag(Func<double, Vec2> curve, int chord)
        {
            Vec2 At(double share) => curve((chord + share) / Chords);
            return Enumerable
                .Range(0, 200)
                .Max(i => Math.Abs((At(1) - At(0)).Unit.Cross(At(i / 200.0) - At(0))));
        }

        Vec2 Flank(double share) => OnInvolute(double.Lerp(LowestRoll(), TipRoll, share));
        Vec2 Fillet(double share) =>
            OnFillet(ToolRadius!.Value, double.Lerp(Math.PI / 2, Alpha, share));
        return Module
            * Enumerable
                .Range(0, Chords)
                .Max(chord => Math.Max(Sag(Flank, chord), Sag(Fillet, chord)));
    }

    private static double Inv(double angle) => Math.Tan(angle) - angle;

    private double Roll(double radius) =>
        Math.Sqrt(Math.Max(0, radius * radius - BaseRadius * BaseRadius));

    private double HalfAngle(double radius) =>
        (Math.PI / 2 + 2 * Shift * Math.Tan(Alpha)) / Teeth
        + Inv(Alpha)
        - Inv(Math.Atan2(Roll(radius), BaseRadius));

    private Vec2 OnInvolute(double roll)
    {
        double radius = double.Hypot(roll, BaseRadius);
        return Vec2.Polar(radius, -HalfAngle(radius));
    }

    private double LowestRoll() =>
        ToolRadius is { } round
            ? Radius * Math.Sin(Alpha)
                + (Shift - Inward + round * (1 - Math.Sin(Alpha))) / Math.Sin(Alpha)
            : Roll(RootRadius);

    // The cutter's round touches where its normal, at an angle to the pitch line, meets the pitch
    // point.
    private Vec2 OnFillet(double round, double normal)
    {
        double u =
            Math.PI / 4
            + (Inward - round) * Math.Tan(Alpha)
            + round / Math.Cos(Alpha)
            - round * Math.Cos(normal);
        double v = Shift - Inward + round - round * Math.Sin(normal);
        Vec2 contact = new(Radius + v, v / Math.Tan(normal));
        return Vec2.Polar(contact.Length, -((u - contact.Y) / Radius + contact.Angle));
    }

    // From the root up.
    private List<Corner> Side()
    {
        List<Corner> side = [];
        if (ToolRadius is { } round)
        {
            side.AddRange(
                Enumerable
                    .Range(0, Chords + 1)
                    .SkipLast(1)
                    .Select(i => new Corner(
                        OnFillet(round, double.Lerp(Math.PI / 2, Alpha, (double)i / Chords))
                    ))
            );
        }
        else if (RootRadius < BaseRadius)
        {
            side.Add(new(Vec2.Polar(RootRadius, -HalfAngle(BaseRadius))));
        }

        double top = Tip == TipStyle.TwoChords ? Roll(TipRadius - 0.005) : TipRoll;
        side.AddRange(
            Enumerable
                .Range(0, Chords + 1)
                .Select(i => new Corner(
                    OnInvolute(double.Lerp(LowestRoll(), top, (double)i / Chords))
                ))
        );
        if (Tip == TipStyle.Rounded)
        {
            double angle = TipRound / BaseRadius - HalfAngle(TipRadius - TipRound);
            Vec2 center = Vec2.Polar(TipRadius - TipRound, angle);
            side[^1] = side[^1] with
            {
                Bulge = Math.Tan((side[^1].At - center).AngleTo(center) / 4),
            };
            side.Add(new(Vec2.Polar(TipRadius, angle)));
        }

        return side;
    }
}

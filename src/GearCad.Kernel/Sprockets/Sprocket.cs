namespace GearCad.Kernel;

/// <summary>
/// One row of sprocket teeth, in which a roller seats and swings in and out freely. Lengths are in
/// mm.
/// </summary>
internal sealed class Sprocket
{
    /// <summary>
    /// The shortest tip land of a tooth whose tip diameter was not given, in pitches.
    /// </summary>
    private const double UsualLeastLand = 0.04;

    /// <summary>
    /// The least height above the pitch circle that counts as a tooth, in pitches.
    /// </summary>
    private const double LeastHeight = 0.01;

    private Sprocket(SprocketSpec spec, Tooth tooth, double clearance) =>
        (Spec, Tooth, SwingClearance) = (spec, tooth, clearance);

    public SprocketSpec Spec { get; }

    public Tooth Tooth { get; }

    /// <summary>
    /// The least distance between a working flank and a roller that swings into its seat.
    /// </summary>
    public double SwingClearance { get; }

    public double PitchDiameter => 2 * Spec.PitchRadius;

    public double RootDiameter => 2 * Tooth.RootRadial;

    public double TipDiameter => 2 * Tooth.TipRadial;

    /// <summary>The tooth's height above the pitch circle.</summary>
    public double Height => Tooth.TipRadial - Spec.PitchRadius;

    /// <summary>
    /// Whether the tooth is lower than ISO 606 allows, and than its own standard asks.
    /// </summary>
    public bool IsLow =>
        TipDiameter < Math.Min(Spec.IsoTipDiameters.Least, Spec.Form.UsualTipDiameter(Spec)) - 1e-9;

    public Arc Seat => (Arc)Tooth.Right.Pieces[0].Curve;

    /// <summary>
    /// The size over two pins of the roller's diameter, at the bottom of the gaps that are most
    /// nearly opposite.
    /// </summary>
    public double OverPins =>
        (RootDiameter + Spec.Chain.RollerDiameter)
            * (Spec.Teeth % 2 == 0 ? 1 : Math.Cos(Spec.HalfPitchAngle / 2))
        + Spec.Chain.RollerDiameter;

    /// <summary>
    /// The diameter of the largest hub that the plates clear: ISO 606's where their depth is known,
    /// and otherwise ANSI B29.1's.
    /// </summary>
    public double LargestHub =>
        Math.Max(
            0,
            Spec.PolygonDiameter - (1.04 * Spec.Chain.PlateDepth ?? Spec.Chain.Pitch) - 0.76
        );

    /// <exception cref="DesignException">
    /// A value is out of range, the flank does not reach the tip, or the roller has no room.
    /// </exception>
    public static Sprocket Generate(SprocketSpec spec) =>
        Generate(spec, spec.Form.UsualTipDiameter(spec));

    /// <summary>The sprocket, or the reason why there is none.</summary>
    /// <param name="spec">What to make.</param>
    /// <param name="usualTip">
    /// The tip diameter to aim for where the spec has none; null for the form's own.
    /// </param>
    public static (Sprocket? Sprocket, DesignException? Fault) TryGenerate(
        SprocketSpec spec,
        double? usualTip = null
    )
    {
        try
        {
            return (Generate(spec, usualTip ?? spec.Form.UsualTipDiameter(spec)), null);
        }
        catch (DesignException fault)
        {
            return (null, fault);
        }
    }

    /// <exception cref="DesignException">
    /// A feature of the body is out of range, or collides with another or with the root.
    /// </exception>
    public Part ToPart(Body body) =>
        new WheelPart(Tooth, Spec.Teeth, Spec.Chain.Pitch / Math.PI, 0, body);

    private static Sprocket Generate(SprocketSpec spec, double usualTip)
    {
        double pitch = RollerChain.Pitches.Check("pitch", spec.Chain.Pitch);
        new Interval(0.2 * pitch, 0.85 * pitch).Check("roller-diameter", spec.Chain.RollerDiameter);
        SprocketSpec.ToothCounts.Check("teeth", spec.Teeth);
        var frame = ToothFrame.External(spec.Teeth, spec.PitchRadius);
        var whole = Flank.Of(frame, spec.Form.Flank(spec));
        var flank = whole.Between(whole.Bottom, TipRadius(spec, whole, usualTip / 2));
        double[] clearances =
        [
            .. flank.Pieces.Select(piece => RollerPath.Clearance(spec, piece.Curve)),
        ];
        if (clearances.Min() < -1e-9 * pitch)
        {
            throw new DesignException(
                spec.TipDiameter is null ? spec.Form.Parameters[0] : "tip-diameter",
                $"a roller that swings into its seat would cut {-clearances.Min():0.#####} mm into the flank",
                [.. spec.Form.Parameters, "tip-diameter"]
            );
        }

        return new(
            spec,
            Tooth.Of(frame, flank, flank) ?? throw NoTooth(spec),
            clearances[1..].Min()
        );
    }

    private static double TipRadius(SprocketSpec spec, Flank flank, double usual)
    {
        double land = spec.TipDiameter is null
            ? UsualLeastLand * spec.Chain.Pitch
            : 2 * Limits.Shortest;
        double Spare(double radial) => 2 * radial * flank.Across(radial) - land;
        double lowest = spec.PitchRadius + LeastHeight * spec.Chain.Pitch;
        if (flank.Top <= lowest || flank.Branches[0].Top >= lowest || Spare(lowest) <= 0)
        {
            throw NoTooth(spec);
        }

        bool pointed = Spare(flank.Top) < 0;
        double highest = pointed ? Roots.Between(Spare, lowest, flank.Top) : flank.Top;
        return (spec.TipDiameter / 2) switch
        {
            null => Math.Clamp(usual, lowest, highest),
            double tip when tip < lowest => throw new DesignException(
                "tip-diameter",
                $"the teeth must stand above the pitch diameter of {2 * spec.PitchRadius:0.####} mm"
            )
            {
                Near = 2 * lowest,
            },
            double tip when tip > highest => throw new DesignException(
                "tip-diameter",
                $"the {(pointed ? "tooth comes to a point" : "flank ends")} at a diameter of {2 * highest:0.####} mm"
            )
            {
                Near = 2 * highest,
            },
            double tip => tip,
        };
    }

    private static DesignException NoTooth(SprocketSpec spec) =>
        new(
            spec.Form.Parameters[0],
            $"no tooth is left above the pitch circle",
            spec.Form.Parameters
        );
}

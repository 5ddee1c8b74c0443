namespace GearCad.Kernel;

/// <summary>A form's tooth, topped at its tip diameter and checked against the roller.</summary>
/// <param name="Tooth">The tooth on +X.</param>
/// <param name="SwingClearance">
/// The least distance between the working flank and a roller that swings into its seat, in mm.
/// </param>
internal sealed record SprocketTooth(Tooth Tooth, double SwingClearance)
{
    /// <summary>
    /// The shortest tip land of a tooth whose tip diameter was not given, in pitches.
    /// </summary>
    private const double UsualLeastLand = 0.04;

    /// <summary>
    /// The least height above the pitch circle that counts as a tooth, in pitches.
    /// </summary>
    private const double LeastHeight = 0.01;

    /// <summary>
    /// The overlap that is only rounding, in pitches: a seated roller touches the root exactly.
    /// </summary>
    private const double NegligibleOverlap = 1e-9;

    /// <param name="spec">What to make.</param>
    /// <param name="usualTip">The tip diameter to aim for where the spec has none.</param>
    public static SprocketTooth Cut(SprocketSpec spec, double usualTip)
    {
        spec.Check();
        var frame = ToothFrame.External(spec.Teeth, spec.PitchRadius);
        var whole = Flank.Of(frame, spec.Form.Flank(spec));
        var flank = whole.Between(whole.Bottom, TipRadius(spec, whole, usualTip / 2));
        double clearance = ClearanceToRoller(spec, flank);
        return new(Tooth.Of(frame, flank, flank) ?? throw NoTooth(spec), clearance);
    }

    // Of the working flank. The seat, which is the first piece, need only keep out of the way.
    private static double ClearanceToRoller(SprocketSpec spec, Flank flank)
    {
        double[] clearances =
        [
            .. flank.Pieces.Select(piece => RollerPath.Clearance(spec, piece.Curve)),
        ];
        double overlap = -clearances.Min();
        if (overlap > NegligibleOverlap * spec.Chain.Pitch)
        {
            throw new DesignException(
                spec.TipDiameter is null ? spec.Form.Parameters[0] : "tip-diameter",
                $"a roller that swings into its seat would cut {overlap:0.#####} mm into the flank",
                [.. spec.Form.Parameters, "tip-diameter"]
            );
        }

        return clearances[1..].Min();
    }

    private static double TipRadius(SprocketSpec spec, Flank flank, double usual)
    {
        double leastLand = spec.TipDiameter is null
            ? UsualLeastLand * spec.Chain.Pitch
            : 2 * Limits.Shortest;
        double SpareLand(double radius) => 2 * radius * flank.Across(radius) - leastLand;

        double lowest = spec.PitchRadius + LeastHeight * spec.Chain.Pitch;
        double topOfSeat = flank.Branches[0].Top;
        if (flank.Top <= lowest || topOfSeat >= lowest || SpareLand(lowest) <= 0)
        {
            throw NoTooth(spec);
        }

        bool pointed = SpareLand(flank.Top) < 0;
        double highest = pointed ? Roots.Between(SpareLand, lowest, flank.Top) : flank.Top;
        if (spec.TipDiameter / 2 is not { } given)
        {
            return Math.Clamp(usual, lowest, highest);
        }

        if (given < lowest)
        {
            double pitchDiameter = 2 * spec.PitchRadius;
            throw BadTip(
                $"the teeth must stand above the pitch diameter of {pitchDiameter:0.####} mm",
                lowest
            );
        }

        if (given > highest)
        {
            string end = pointed ? "tooth comes to a point" : "flank ends";
            throw BadTip($"the {end} at a diameter of {2 * highest:0.####} mm", highest);
        }

        return given;
    }

    private static DesignException BadTip(Sentence cause, double nearestRadius) =>
        new("tip-diameter", cause) { Near = 2 * nearestRadius };

    private static DesignException NoTooth(SprocketSpec spec) =>
        new(
            spec.Form.Parameters[0],
            $"no tooth is left above the pitch circle",
            spec.Form.Parameters
        );
}

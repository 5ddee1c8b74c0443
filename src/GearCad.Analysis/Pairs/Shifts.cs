namespace GearCad.Analysis;

/// <summary>
/// Whichever are given of the two shifts and the centre distance of a mesh. It works out the rest.
/// </summary>
/// <param name="Pinion">x₁.</param>
/// <param name="Mate">x₂.</param>
/// <param name="CenterDistance">aw, in mm.</param>
/// <param name="MateParameter">The name under which the mate's shift is blamed.</param>
internal sealed record Shifts(
    ProfileShift? Pinion,
    ProfileShift? Mate,
    double? CenterDistance,
    string MateParameter
)
{
    /// <summary>The names of those that are given, the likeliest to be at fault first.</summary>
    public IEnumerable<string> Given
    {
        get
        {
            string?[] names =
            [
                CenterDistance is null ? null : "center-distance",
                Mate is null ? null : MateParameter,
                Pinion is null ? null : "shift",
            ];
            return names.OfType<string>();
        }
    }

    /// <summary>Lays out an unshifted pinion with an unshifted gear or ring, or refuses.</summary>
    public PairLayout OnWheels(GearSpec pinion, GearSpec mate)
    {
        double? own = Pinion?.On(pinion, "shift");
        double? other = Mate?.On(mate, MateParameter);
        if (CheckedDistance() is { } distance)
        {
            double reference = CenterDistances.Reference(pinion, mate);
            double? needed = CenterDistances.ShiftSum(pinion, mate, distance);
            double sum = CheckedSum(needed, reference, pinion.Module);
            own ??= other is null ? PinionShare(pinion, mate, sum) * sum : sum - other;
            other ??= sum - own;
        }
        else if (!pinion.Rack.IsInvolute)
        {
            // Curved flanks are conjugate only if their shifts cancel.
            own ??= -other;
            other ??= -own;
        }

        pinion = Shifted(pinion, own);
        mate = Shifted(mate, other);
        double working = CenterDistance
            ?? CenterDistances.Working(pinion, mate)
            ?? throw NoLineOfAction();
        return new(pinion, mate, working);
    }

    /// <summary>Lays out an unshifted pinion with a rack, or refuses.</summary>
    public PairLayout OnRack(GearSpec pinion, GearSpec rack)
    {
        double? own = Pinion?.On(pinion, "shift");
        if (CheckedDistance() is { } distance)
        {
            double needed = (distance - pinion.Radius) / pinion.Module;
            double shift = CheckedSum(needed, pinion.Radius, pinion.Module);
            return new(Shifted(pinion, own ?? shift), rack, distance);
        }

        pinion = Shifted(pinion, own);
        double toPitchLine = pinion.Radius + pinion.Shift * pinion.Module;
        return toPitchLine > 0 ? new(pinion, rack, toPitchLine) : throw NoLineOfAction();
    }

    // The smaller gear gains more from a positive shift, and suffers more from a negative one. A
    // ring takes the whole sum.
    private static double PinionShare(GearSpec pinion, GearSpec mate, double sum)
    {
        if (mate.Internal)
        {
            return 0;
        }

        double weight = sum > 0 ? mate.Teeth : pinion.Teeth;
        return weight / (pinion.Teeth + mate.Teeth);
    }

    // Adding zero turns −0 into 0.
    private static GearSpec Shifted(GearSpec gear, double? shift) =>
        gear with
        {
            Shift = (shift ?? 0) + 0.0,
        };

    private double? CheckedDistance() => Limits.Size.Check("center-distance", CenterDistance);

    private double CheckedSum(double? needed, double reference, double module)
    {
        if (needed is { } sum && Math.Abs(sum) <= Limits.Shift.Most)
        {
            return sum;
        }

        throw new DesignException(
            "center-distance",
            $"it is too far from the {reference:0.####} mm of these teeth without shifts",
            "mate-teeth"
        )
        {
            Near = reference + Math.CopySign(module, CenterDistance!.Value - reference),
        };
    }

    private DesignException NoLineOfAction() =>
        new(
            Mate is null ? "shift" : MateParameter,
            $"with these shifts the flanks have no line of action at any centre distance",
            "shift"
        );
}

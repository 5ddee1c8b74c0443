namespace GearCad.Analysis;

/// <summary>
/// How the teeth in contact share the load. A pair is half as stiff at the ends of its path as in
/// the middle, which gives spur gears the usual ramps from one third to two thirds. A helical gear
/// is a stack of thin spur gears, each a little ahead of the last.
/// </summary>
internal sealed class LoadSharing
{
    private const int Phases = 24;

    private readonly double first;
    private readonly double pitch;
    private readonly double length;
    private readonly double overlap;
    private readonly double ramp;
    private readonly bool shared;
    private readonly Interval[] breaks;

    /// <param name="path">The path of contact.</param>
    /// <param name="overlapRatio">εβ.</param>
    public LoadSharing(ContactPath path, double overlapRatio)
    {
        (first, pitch, length, overlap) = (
            path.FirstRoll,
            path.Gearing.Pitch,
            path.Span,
            overlapRatio
        );
        (ramp, shared) = (Math.Clamp(length - 1, 1e-9, 1), path.Gearing.Conjugate);
        breaks =
        [
            .. path.Breaks.Select(rolls => new Interval(
                (rolls.Least - first) / pitch,
                (rolls.Most - first) / pitch
            )),
        ];
    }

    /// <summary>
    /// The load per unit of width at a roll, as a share of the whole load over the whole width. On
    /// a helical gear it is the greatest that any slice meets. Rigid flanks that are not conjugate
    /// carry one pair at a time.
    /// </summary>
    public double At(double roll)
    {
        double along = Math.Clamp((roll - first) / pitch, 0, length);
        double total = 0;
        if (!shared)
        {
            return 1;
        }

        if (overlap < 1e-6)
        {
            for (double other = along - Math.Floor(along); other <= length; other++)
            {
                total += Touches(other) ? Stiffness(other) : 0;
            }

            return Stiffness(along) / Math.Max(total, Stiffness(along));
        }

        total = double.PositiveInfinity;
        double part = overlap - Math.Floor(overlap);
        for (int i = 0; i <= Phases; i++)
        {
            double from = along - Math.Min(overlap, 1) * i / Phases;
            double sum = Math.Floor(overlap) * Integral(length);
            for (from -= Math.Floor(from) + 1; from < length; from++)
            {
                sum += Integral(from + part) - Integral(from);
            }

            total = Math.Min(total, sum / overlap);
        }

        return Stiffness(along) / (total > 0 ? total : Stiffness(along));
    }

    private double Stiffness(double along) =>
        1 + Math.Min(1, Math.Min(along, length - along) / ramp);

    private bool Touches(double along)
    {
        foreach (var (from, to) in breaks)
        {
            if (along > from + 1e-12 && along < to - 1e-12)
            {
                return false;
            }
        }

        return true;
    }

    // Of the stiffness, from the start of contact, wherever the flanks touch.
    private double Integral(double along)
    {
        double sum = Unbroken(along);
        foreach (var (from, to) in breaks)
        {
            sum -= Unbroken(Math.Clamp(along, from, to)) - Unbroken(from);
        }

        return sum;
    }

    private double Unbroken(double along)
    {
        double Rising(double x) => x < ramp ? x + x * x / (2 * ramp) : 2 * x - ramp / 2;
        along = Math.Clamp(along, 0, length);
        return along <= length / 2
            ? Rising(along)
            : 2 * Rising(length / 2) - Rising(length - along);
    }
}

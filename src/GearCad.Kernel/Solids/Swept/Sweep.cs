namespace GearCad.Kernel;

/// <summary>
/// How a contour moves as it rises from Z = 0: not at all, along a helix, or on a slant.
/// </summary>
/// <param name="Frame">What an advance means; null for a straight sweep.</param>
/// <param name="Height">The Z at which the sweep ends.</param>
/// <param name="Rate">The advance per mm of height.</param>
/// <param name="Herringbone">Whether it turns back at half the height.</param>
internal sealed record Sweep(
    ToothFrame? Frame,
    double Height,
    double Rate = 0,
    bool Herringbone = false
)
{
    // A height that is a whole number of steps but for rounding needs no further station.
    private const double StepRounding = 1e-9;

    /// <summary>The further advance of a crowned flank where it has its full relief.</summary>
    public double Relief { get; init; }

    /// <summary>Whether an advance is a turn about the axis.</summary>
    public bool IsRound => Frame?.ReferenceRadius is not null;

    /// <summary>
    /// The helix's turn about the axis per mm of height; zero for a straight or slanted sweep.
    /// </summary>
    public double TurnRate => IsRound ? Rate : 0;

    /// <summary>
    /// The parabola of crowning at a height: 1 at both ends of each helix, and 0 midway.
    /// </summary>
    public static double ReliefShare(double z, double height, bool herringbone)
    {
        double crest = height / (herringbone ? 4 : 2);
        double fromCrest = 1 - Math.Min(z, height - z) / crest;
        return fromCrest * fromCrest;
    }

    /// <summary>The part of the advance at a height that crowning adds.</summary>
    public double ReliefAt(double z) => Relief * ReliefShare(z, Height, Herringbone);

    /// <summary>The motion from the section at Z = 0 to the one at a height.</summary>
    public PlaneMotion At(double z)
    {
        if (Frame is null || (Rate == 0 && Relief == 0))
        {
            return PlaneMotion.None;
        }

        double rise = Herringbone ? Math.Min(z, Height - z) : z;
        return Frame.Advance(Relief == 0 ? Rate * rise : Rate * rise + ReliefAt(z));
    }

    /// <summary>Where a point of the section at Z = 0 has come to at a height.</summary>
    public Vec3 Carry(Vec2 point, double z) => At(z).Apply(point).At(z);

    /// <summary>
    /// Heights from one to the other, no farther apart than a step, with one where a herringbone
    /// turns back.
    /// </summary>
    public List<double> Stations(double from, double to, double step)
    {
        double middle = Height / 2;
        if (Herringbone && from < middle && to > middle)
        {
            return [.. Stations(from, middle, step), .. Stations(middle, to, step).Skip(1)];
        }

        int count = Math.Max(1, (int)Math.Ceiling((to - from) / step - StepRounding));
        var starts = Enumerable.Range(0, count).Select(i => from + (to - from) * i / count);
        return [.. starts, to];
    }
}

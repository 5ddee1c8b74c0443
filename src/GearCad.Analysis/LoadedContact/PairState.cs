namespace GearCad.Analysis;

/// <summary>
/// One pair of teeth at one roll, in one transverse section: how near they are, and how they would
/// give. Compliances are in mm along the transverse normal, for each N per mm of face.
/// </summary>
internal readonly record struct PairState
{
    /// <summary>Teeth too far apart to bear.</summary>
    public static PairState Apart => new() { Gap = double.PositiveInfinity };

    /// <summary>As <see cref="Gearing.Gap"/>: in mm along the mate's pitch line.</summary>
    public double Gap { get; init; }

    /// <summary>How far the flanks close for each mm by which the mate lags.</summary>
    public double Cosine { get; init; }

    /// <summary>The distance of the normal from the pinion's axis.</summary>
    public double Lever { get; init; }

    /// <summary>1 / cos βb.</summary>
    public double Secant { get; init; }

    /// <summary>Where the pinion touches.</summary>
    public double PinionRadial { get; init; }

    /// <summary>Where the mate touches.</summary>
    public double MateRadial { get; init; }

    /// <summary>The compliance of both teeth and bodies, without the flattening.</summary>
    public double Compliance { get; init; }

    /// <summary>
    /// The compliance here under a load on the pair ahead, which is also that pair's under a load
    /// here.
    /// </summary>
    public double Coupling { get; init; }

    /// <summary>Half the width of the band of contact under the nominal line load.</summary>
    public double HalfWidth { get; init; }

    /// <summary>The peak pressure under the nominal line load; zero on an edge.</summary>
    public double Pressure { get; init; }

    public bool IsApart => double.IsInfinity(Gap);

    /// <summary>Whether flank bears on flank, and no edge is the nearest point.</summary>
    public bool OnFlanks => Pressure > 0;

    /// <summary>The state a share of the way to another.</summary>
    public PairState Toward(in PairState next, double share)
    {
        if (IsApart || next.IsApart)
        {
            return Apart;
        }

        if (OnFlanks != next.OnFlanks)
        {
            return 2 * share < 1 ? this : next;
        }

        return new()
        {
            Gap = double.Lerp(Gap, next.Gap, share),
            Cosine = double.Lerp(Cosine, next.Cosine, share),
            Lever = double.Lerp(Lever, next.Lever, share),
            Secant = double.Lerp(Secant, next.Secant, share),
            PinionRadial = double.Lerp(PinionRadial, next.PinionRadial, share),
            MateRadial = double.Lerp(MateRadial, next.MateRadial, share),
            Compliance = double.Lerp(Compliance, next.Compliance, share),
            Coupling = double.Lerp(Coupling, next.Coupling, share),
            HalfWidth = double.Lerp(HalfWidth, next.HalfWidth, share),
            Pressure = double.Lerp(Pressure, next.Pressure, share),
        };
    }
}

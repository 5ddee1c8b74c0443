namespace GearCad.Analysis;

/// <summary>
/// What parts the flanks along the face, in mm along the transverse line of action at the pitch
/// point. It turns each slice as a whole, as an error of lead does. Both gears stand on Z = 0.
/// </summary>
/// <param name="Pinion">The pinion's body, with its crowning.</param>
/// <param name="Mate">The mate's.</param>
internal sealed record FaceGap(Body Pinion, Body Mate)
{
    /// <summary>The gap at the upper end of the common face; if negative, at the lower.</summary>
    public double Misalignment { get; init; }

    /// <summary>The same with another crowning on the pinion.</summary>
    public FaceGap Crowned(double crowning) =>
        this with
        {
            Pinion = Pinion with { Crowning = crowning },
        };

    /// <summary>The gap at a height, but for a constant.</summary>
    public double At(double z) =>
        Misalignment * z / Math.Min(Pinion.Width, Mate.Width)
        + Pinion.ReliefAt(z)
        + Mate.ReliefAt(z);
}

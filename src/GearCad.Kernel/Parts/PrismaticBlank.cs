namespace GearCad.Kernel;

/// <summary>The blank of a part that is cut from a bar: a rack.</summary>
public sealed class PrismaticBlank : PartBlank
{
    internal PrismaticBlank(BarPart part)
        : base(part)
    {
        Length = part.Length;
        PitchHeight = part.Core.Back - part.Body.Allowance;
    }

    /// <summary>The length along the pitch line.</summary>
    public double Length { get; }

    /// <summary>The distance from the pitch line to the back.</summary>
    public double PitchHeight { get; }

    /// <summary>ha, the distance from the pitch line to the tips.</summary>
    public double Addendum => TipRadial;

    /// <summary>hf, the distance from the pitch line to the root.</summary>
    public double Dedendum => -RootRadial;
}

namespace GearCad.Kernel;

/// <summary>
/// A stub tooth of the Fellows system, which is named by two diametral pitches, such as 6/8.
/// </summary>
/// <param name="DiametralPitch">P₁, which sets the diameter and the tooth's thickness.</param>
/// <param name="DepthPitch">P₂, the finer pitch whose standard depth the tooth has.</param>
public sealed record FellowsStub(double DiametralPitch, double DepthPitch)
{
    // In addenda: the clearance is a quarter of one.
    private const double RootDepth = 1.25;

    /// <summary>P₁ / P₂, in modules.</summary>
    public double Addendum => DiametralPitch / DepthPitch;

    /// <summary>1.25·P₁ / P₂, in modules.</summary>
    public double Dedendum => RootDepth * Addendum;
}

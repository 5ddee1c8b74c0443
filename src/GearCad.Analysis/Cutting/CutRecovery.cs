namespace GearCad.Analysis;

/// <summary>
/// The greatest distances from the exact working flank, in mm: as cut, and as recovered from the
/// cuts by the kinematic method of Babichev, Babichev and Serebrennikov (2010). There g is the gap
/// from a point to the tool, and V, A and J are its derivatives by the roll angle.
/// </summary>
public sealed class CutRecovery
{
    private readonly Flat worst;

    internal CutRecovery(double cutsPerPitch, Flat worst)
    {
        this.worst = worst;
        CutsPerPitch = cutsPerPitch;
    }

    /// <summary>N, the cuts per pitch.</summary>
    public double CutsPerPitch { get; }

    /// <summary>The highest ridge. It falls as N⁻².</summary>
    public double Flats => worst.Height;

    /// <summary>The error of g − V²/(2A). It falls as N⁻³.</summary>
    public double SecondOrder => worst.SecondOrder;

    /// <summary>The error of g − V²/(2A) − J·V³/(6A³). It falls as N⁻⁴.</summary>
    public double ThirdOrder => worst.ThirdOrder;

    /// <summary>The share of the points, from 0 to 1, at which the series took more cuts.</summary>
    public double RefinedShare => worst.Refined;
}

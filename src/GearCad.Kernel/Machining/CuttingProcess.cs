namespace GearCad.Kernel;

/// <summary>What cuts a part's contours.</summary>
public enum CuttingProcess
{
    /// <summary>A centre-cutting end mill, which goes down in steps.</summary>
    Mill,

    /// <summary>Wire erosion, in one pass.</summary>
    Wire,

    /// <summary>A laser, in one pass.</summary>
    Laser,
}

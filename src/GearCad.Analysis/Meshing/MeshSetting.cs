namespace GearCad.Analysis;

/// <summary>What a mesh takes from the drive that it is in.</summary>
/// <param name="PinionName">What sentences call the pinion.</param>
/// <param name="MateName">What they call the mate.</param>
/// <param name="Face">What the two bodies share.</param>
/// <param name="Load">The load, with the torque on this mesh's pinion.</param>
internal sealed record MeshSetting(
    string PinionName,
    string MateName,
    CommonFace Face,
    LoadSpec Load
)
{
    /// <summary>The pinion's speed in rpm, if it is known.</summary>
    public double? Speed { get; init; }

    /// <summary>What is behind the mate's teeth.</summary>
    public Backing MateBacking { get; init; }
}

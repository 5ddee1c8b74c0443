namespace GearCad.Analysis;

/// <summary>A part in its place in a drive.</summary>
/// <param name="Name">One word that no other part of the drive has, such as <c>planet2</c>.</param>
/// <param name="Part">The part. Like parts, such as planets, share one.</param>
public sealed record DrivePart(string Name, Part Part)
{
    /// <summary>The name that like parts share, such as <c>planet</c>.</summary>
    public string Role { get; init; } = Name;

    /// <summary>Where it stands before the drive has turned.</summary>
    public Placement Placement { get; init; } = Placement.None;

    /// <summary>How it moves.</summary>
    public MotionLaw Motion { get; init; } = MotionLaw.Held;
}

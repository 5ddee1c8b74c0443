namespace GearCad.Kernel;

/// <summary>The way that a thread winds.</summary>
public enum ThreadHand
{
    /// <summary>Like a common screw.</summary>
    Right,

    /// <summary>The other way.</summary>
    Left,
}

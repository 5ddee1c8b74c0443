namespace GearCad.Kernel;

/// <summary>How a part's teeth are arranged.</summary>
internal enum PartKind
{
    /// <summary>Round the outside: a gear or a sprocket.</summary>
    Wheel,

    /// <summary>Round the inside.</summary>
    Ring,

    /// <summary>Along one side: a rack.</summary>
    Bar,
}

namespace GearCad.Export;

/// <summary>The point of its baseline by which a text is placed, numbered as in DXF.</summary>
public enum Anchor
{
    /// <summary>Before the first character.</summary>
    Start,

    /// <summary>Halfway along the text.</summary>
    Middle,
}

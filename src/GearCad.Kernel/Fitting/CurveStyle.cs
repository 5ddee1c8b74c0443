namespace GearCad.Kernel;

/// <summary>The kind of segment that stands in for an exact curve.</summary>
public enum CurveStyle
{
    /// <summary>
    /// One cubic B-spline for each smooth run. Circles and lines stay as they are.
    /// </summary>
    Splines,

    /// <summary>Tangent-continuous arcs. Circles and lines stay as they are.</summary>
    Arcs,

    /// <summary>Chords only, for circles too.</summary>
    Lines,
}

namespace GearCad.Studio;

/// <summary>
/// Connected segments that stand a number of times, each a step on from the last. This is how one
/// tooth becomes a gear.
/// </summary>
internal sealed record Run(IEnumerable<Segment> Segments)
{
    public int Count { get; init; } = 1;

    public PlaneMotion Step { get; init; } = PlaneMotion.None;

    public static Run Through(IReadOnlyList<Vec2> points) =>
        new(points.Zip(points.Skip(1), (from, to) => new Line(from, to)));
}

/// <summary>Something that the page draws in one style.</summary>
/// <param name="Style">A key of the styles in Page/painter.js.</param>
/// <param name="Paths">Each is a chain of runs.</param>
internal sealed record Shape(string Style, params IReadOnlyList<Run[]> Paths)
{
    public PlaneMotion Placement { get; init; } = PlaneMotion.None;

    /// <summary>How it moves, where time is the driving gear's turn.</summary>
    public MotionLaw Motion { get; init; } = MotionLaw.Held;

    /// <summary>Its place at each whole time, instead of a placement.</summary>
    public IReadOnlyList<PlaneMotion> Poses { get; init; } = [];

    /// <summary>Whether it stays behind at each of its poses so far.</summary>
    public bool Trail { get; init; }

    /// <summary>The times at which it is seen, the last not included; null for always.</summary>
    public Interval? Seen { get; init; }
}

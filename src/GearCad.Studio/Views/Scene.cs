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
    public SpeedRatio Ratio { get; init; }

    /// <summary>Its place at each whole time, instead of a placement.</summary>
    public IReadOnlyList<PlaneMotion> Poses { get; init; } = [];

    /// <summary>Whether it stays behind at each of its poses so far.</summary>
    public bool Trail { get; init; }

    /// <summary>The times at which it is seen, the last not included; null for always.</summary>
    public Interval? Seen { get; init; }
}

/// <summary>
/// A path of contact, with the time at which one pair of teeth touches at each point.
/// </summary>
/// <param name="Points">The path.</param>
/// <param name="Times">One for each point.</param>
/// <param name="Period">The time from one pair of teeth to the next.</param>
/// <param name="Orbit">The path's turn about the origin per unit of time.</param>
internal sealed record Touching(
    IReadOnlyList<Vec2> Points,
    double[] Times,
    double Period,
    double Orbit
);

/// <summary>How a scene plays.</summary>
/// <param name="From">The time at the left end of the slider.</param>
/// <param name="To">The time at the right end.</param>
/// <param name="Pace">Time per second.</param>
/// <param name="AtEnd"><c>continue</c>, <c>reverse</c> or <c>restart</c>.</param>
internal sealed record Timeline(double From, double To, double Pace, string AtEnd)
{
    /// <summary>Words for each whole time. Without them, time is an angle.</summary>
    public IReadOnlyList<string> Captions { get; init; } = [];
}

/// <summary>
/// A plane picture, in mm, that the page can play, pan and zoom without asking again.
/// </summary>
internal sealed record Scene(IReadOnlyList<Shape> Shapes, (Vec2 Least, Vec2 Most) Whole)
{
    /// <summary>
    /// The tolerance of a picture, in modules: under a pixel until a fillet fills the screen.
    /// </summary>
    public const double Fineness = 1e-4;

    public string Title { get; init; } = "";

    /// <summary>The part worth a closer look.</summary>
    public (Vec2 Least, Vec2 Most)? Detail { get; init; }

    public IReadOnlyList<Touching> Contacts { get; init; } = [];

    public Timeline? Timeline { get; init; }

    /// <summary>What the styles stand for.</summary>
    public IReadOnlyList<(string Style, string Label)> Legend { get; init; } = [];

    /// <summary>
    /// The scene turned so that +X is up, which suits a wide frame. It must hold no rack, for that
    /// travels along X.
    /// </summary>
    public Scene Upright()
    {
        PlaneMotion turn = new(new(0, 1), default);
        (Vec2, Vec2) Turned((Vec2 Least, Vec2 Most) box) =>
            Box([turn.Apply(box.Least), turn.Apply(box.Most)]);
        return this with
        {
            Shapes =
            [
                .. Shapes.Select(shape => shape with { Placement = shape.Placement.Then(turn) }),
            ],
            Contacts =
            [
                .. Contacts.Select(contact =>
                    contact with
                    {
                        Points = [.. contact.Points.Select(turn.Apply)],
                    }
                ),
            ],
            Whole = Turned(Whole),
            Detail = Turned(Detail ?? Whole),
        };
    }

    public static (Vec2 Least, Vec2 Most) Box(IEnumerable<Vec2> points) =>
        points
            .Select(p => (Least: p, Most: p))
            .Aggregate(
                (box, p) =>
                    (
                        new(Math.Min(box.Least.X, p.Least.X), Math.Min(box.Least.Y, p.Least.Y)),
                        new(Math.Max(box.Most.X, p.Most.X), Math.Max(box.Most.Y, p.Most.Y))
                    )
            );

    public static (Vec2 Least, Vec2 Most) Around(Vec2 center, Vec2 half) =>
        (center - half, center + half);
}

internal readonly record struct SpeedRatio(double Spin, double Travel = 0, double Orbit = 0);

namespace GearCad.Studio;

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

    public IReadOnlyList<TimedPath> Contacts { get; init; } = [];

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
            Between(turn.Apply(box.Least), turn.Apply(box.Most));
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

    private static (Vec2 Least, Vec2 Most) Between(Vec2 one, Vec2 other) =>
        (
            new(Math.Min(one.X, other.X), Math.Min(one.Y, other.Y)),
            new(Math.Max(one.X, other.X), Math.Max(one.Y, other.Y))
        );

    public static (Vec2 Least, Vec2 Most) Around(Vec2 center, Vec2 half) =>
        (center - half, center + half);
}

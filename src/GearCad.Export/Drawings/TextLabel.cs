namespace GearCad.Export;

/// <summary>One line of text.</summary>
/// <param name="Layer">The layer that it is drawn on.</param>
/// <param name="Position">The point of its baseline that <see cref="Anchor"/> names.</param>
/// <param name="Height">The height of its capitals, in mm.</param>
/// <param name="Text">Any characters. Each writer escapes those that its format reserves.</param>
public sealed record TextLabel(Layer Layer, Vec2 Position, double Height, string Text)
    : Entity(Layer)
{
    /// <summary>
    /// The mean width of a figure or a letter in the usual fonts, over the height.
    /// </summary>
    internal const double UsualWidth = 0.8;

    /// <summary>Which point of the baseline is at the position; by default its start.</summary>
    public Anchor Anchor { get; init; }

    /// <summary>Whether it runs upward, to be read from the right.</summary>
    public bool Upright { get; init; }

    /// <summary>The start of the baseline in the usual fonts.</summary>
    internal Vec2 UsualStart => Position.Toward(WidestStart, UsualWidth);

    // From one character to the next in the widest font, where each is as wide as it is high.
    private Vec2 WidestStep => Upright ? new(0, Height) : new(Height, 0);

    private Vec2 WidestStart => Position - (int)Anchor * Text.Length / 2.0 * WidestStep;

    internal override Bounds Enlarge(Bounds bounds)
    {
        Vec2 farTopCorner = WidestStart + Text.Length * WidestStep + WidestStep.Left;
        return bounds.Including(WidestStart).Including(farTopCorner);
    }
}

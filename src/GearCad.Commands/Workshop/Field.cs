namespace GearCad.Commands;

/// <summary>
/// A text of a frame, which may be a name in braces, with the width that it can take.
/// </summary>
internal sealed record Field(Vec2 Position, double Height, string Text, double Width);

namespace GearCad.Kernel;

/// <summary>Segments that go on from the end of another, along its tangent.</summary>
internal static class TangentSegments
{
    public static Line ThenLine(this Segment before, double length) =>
        new(before.End, before.End + length * before.At(1).Tangent);

    /// <summary>An arc that turns anticlockwise through an angle in radians.</summary>
    public static Arc ThenArc(this Segment before, double radius, double turn)
    {
        var center = before.End + Math.CopySign(radius, turn) * before.At(1).Tangent.Left;
        var end = center + (before.End - center).Rotated(turn);
        return new(before.End, end, center, radius, turn);
    }

    /// <summary>
    /// A convex arc of a given length, or shorter where it stops climbing away from the axis.
    /// </summary>
    public static Arc ThenTopping(this Segment before, double radius, double length)
    {
        var center = before.End + radius * before.At(1).Tangent.Left;
        double turnToSummit = Math.Abs((before.End - center).AngleTo(center));
        return before.ThenArc(radius, Math.Min(length / radius, turnToSummit));
    }
}

namespace GearCad.Kernel;

/// <summary>The section of a keyway in a hub, in mm.</summary>
/// <param name="Width">b.</param>
/// <param name="Depth">t2, beyond the bore's circle.</param>
internal sealed record KeywaySize(double Width, double Depth)
{
    private const double SmallestShaft = 6;

    // DIN 6885-1: the largest shaft of each step, b and t2.
    private static readonly (double UpTo, double Width, double Depth)[] Steps =
    [
        (8, 2, 1),
        (10, 3, 1.4),
        (12, 4, 1.8),
        (17, 5, 2.3),
        (22, 6, 2.8),
        (30, 8, 3.3),
        (38, 10, 3.3),
        (44, 12, 3.3),
        (50, 14, 3.8),
        (58, 16, 4.3),
        (65, 18, 4.4),
        (75, 20, 4.9),
        (85, 22, 5.4),
        (95, 25, 5.4),
        (110, 28, 6.4),
        (130, 32, 7.4),
        (150, 36, 8.4),
        (170, 40, 9.4),
        (200, 45, 10.4),
        (230, 50, 11.4),
        (260, 56, 12.4),
        (290, 63, 12.4),
        (330, 70, 14.4),
        (380, 80, 15.4),
        (440, 90, 17.4),
        (500, 100, 19.5),
    ];

    /// <summary>The keyway of a body with a bore: as given, or else as DIN 6885-1 has it.</summary>
    public static KeywaySize Of(Body body)
    {
        double? width = Limits.Size.Check("keyway-width", body.KeywayWidth);
        double? depth = Limits.Size.Check("keyway-depth", body.KeywayDepth);
        double bore = body.Bore!.Value;
        return new(width ?? Standard(bore).Width, depth ?? Standard(bore).Depth);
    }

    private static KeywaySize Standard(double bore)
    {
        double largestShaft = Steps[^1].UpTo;
        if (bore < SmallestShaft || bore > largestShaft)
        {
            throw new DesignException(
                "bore",
                $"DIN 6885 has keyways for bores from {SmallestShaft:least} to "
                    + $"{largestShaft:most} mm; "
                    + $"for others, give the keyway's width and depth"
            )
            {
                Near = Math.Clamp(bore, SmallestShaft, largestShaft),
            };
        }

        var found = Array.Find(Steps, step => bore <= step.UpTo);
        return new(found.Width, found.Depth);
    }
}

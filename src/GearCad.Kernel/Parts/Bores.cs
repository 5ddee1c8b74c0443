namespace GearCad.Kernel;

/// <summary>The hole for the shaft.</summary>
internal static class Bores
{
    private const double SmallestKeyedShaft = 6;

    // DIN 6885-1: the largest shaft of each step, the keyway's width b, and its depth t2 in the
    // hub.
    private static readonly (double UpTo, double Width, double Depth)[] Keyways =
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

    /// <summary>The bore's contour before any allowance, or null for a part without one.</summary>
    public static Contour? Of(Body body)
    {
        if ((body.Keyway || body.BoreShape != BoreShape.Round) && body.Bore is null)
        {
            throw new DesignException("bore", $"a keyway or a bore's shape needs the bore's size");
        }

        if (body.Keyway && body.BoreShape != BoreShape.Round)
        {
            throw new DesignException("keyway", $"only a round bore takes a keyway");
        }

        if (!body.Keyway && (body.KeywayWidth ?? body.KeywayDepth) is not null)
        {
            throw new DesignException("keyway", $"a keyway's width or depth needs a keyway");
        }

        if (body.BoreShape != BoreShape.DFlat && body.BoreFlat is not null)
        {
            throw new DesignException("bore-flat", $"only a D-flat bore has a flat");
        }

        return Limits.Size.Check("bore", body.Bore) is not { } size
            ? null
            : body.BoreShape switch
            {
                BoreShape.Round => body.Keyway
                    ? Keyed(size / 2, KeywayOf(body))
                    : Contour.Hole(default, size / 2),
                BoreShape.DFlat => Flatted(size / 2, FlatOf(body)),
                BoreShape.Hexagon => Polygon(size / 2, 6),
                BoreShape.Square => Polygon(size / 2, 4),
                _ => throw new ArgumentOutOfRangeException(nameof(body)),
            };
    }

    /// <summary>The keyway's width and depth, given or standard.</summary>
    public static (double Width, double Depth) KeywayOf(Body body)
    {
        double bore = body.Bore!.Value;
        double? width = Limits.Size.Check("keyway-width", body.KeywayWidth);
        double? depth = Limits.Size.Check("keyway-depth", body.KeywayDepth);
        if (
            (width is null || depth is null)
            && (bore < SmallestKeyedShaft || bore > Keyways[^1].UpTo)
        )
        {
            throw new DesignException(
                "bore",
                $"DIN 6885 has keyways for bores from 6 to 500 mm; for others, give the keyway's width and depth"
            )
            {
                Near = Math.Clamp(bore, SmallestKeyedShaft, Keyways[^1].UpTo),
            };
        }

        var standard = Array.Find(Keyways, step => bore <= step.UpTo);
        return (width ?? standard.Width, depth ?? standard.Depth);
    }

    /// <summary>A D-flat's distance from the far side of the bore.</summary>
    public static double FlatOf(Body body) => body.BoreFlat ?? 0.9 * body.Bore!.Value;

    private static Contour Keyed(double radius, (double Width, double Depth) key)
    {
        if (key.Width > 1.8 * radius)
        {
            throw new DesignException(
                "keyway-width",
                $"the keyway can be at most 0.9 of the bore, {1.8 * radius:0.####} mm"
            )
            {
                Near = 1.8 * radius,
            };
        }

        double half = key.Width / 2;
        Vec2 mouth = new(Math.Sqrt(radius * radius - half * half), half);
        Vec2 corner = new(radius + key.Depth, half);
        return new([
            new Line(mouth, corner),
            new Line(corner, corner.Mirrored),
            new Line(corner.Mirrored, mouth.Mirrored),
            Round(mouth, radius),
        ]);
    }

    private static Contour Flatted(double radius, double across)
    {
        if (!(across >= 1.1 * radius && across <= 1.998 * radius))
        {
            throw new DesignException(
                "bore-flat",
                $"the flat must lie from {1.1 * radius:0.####} to {1.998 * radius:0.####} mm from the far side of the bore"
            )
            {
                Near = across > 1.5 * radius ? 1.998 * radius : 1.1 * radius,
            };
        }

        double flat = across - radius;
        Vec2 end = new(flat, Math.Sqrt(radius * radius - flat * flat));
        return new([new Line(end, end.Mirrored), Round(end, radius)]);
    }

    // The long way round, clockwise, from the mirror image of a point to the point.
    private static Arc Round(Vec2 end, double radius) =>
        new(end.Mirrored, end, default, radius, 2 * end.Angle - Math.Tau);

    private static Contour Polygon(double inradius, int sides) =>
        Contour.Polygon([
            .. Enumerable
                .Range(0, sides)
                .Select(i =>
                    Vec2.Polar(inradius / Math.Cos(Math.PI / sides), (0.5 - i) * Math.Tau / sides)
                ),
        ]);
}

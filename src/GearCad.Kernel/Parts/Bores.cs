namespace GearCad.Kernel;

/// <summary>The hole for the shaft.</summary>
internal static class Bores
{
    // These are shares of the bore's diameter. The usual flat is that of a 5 mm motor shaft: 4.5.
    private const double UsualFlat = 0.9;

    // A flat must stay clear of the axis, and must cut something off the circle.
    private const double DeepestFlat = 0.55;
    private const double ShallowestFlat = 0.999;

    // The sides of a wider keyway would meet the bore almost at a tangent.
    private const double WidestKeyway = 0.9;

    /// <summary>The bore's contour before any allowance, or null for a part without one.</summary>
    public static Contour? Of(Body body)
    {
        CheckCombination(body);
        if (body.Bore is not { } size)
        {
            return null;
        }

        double radius = Limits.Size.Check("bore", size) / 2;
        return body.BoreShape switch
        {
            BoreShape.Round when body.Keyway => Keyed(radius, KeywaySize.Of(body)),
            BoreShape.Round => Contour.Hole(default, radius),
            BoreShape.DFlat => Flatted(radius, FlatOf(body)),
            BoreShape.Hexagon => Polygon(radius, sides: 6),
            BoreShape.Square => Polygon(radius, sides: 4),
            _ => throw new ArgumentOutOfRangeException(nameof(body)),
        };
    }

    /// <summary>Refuses a detail of a bore without the feature that it belongs to.</summary>
    public static void CheckCombination(Body body)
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
    }

    /// <summary>A D-flat's distance from the far side of the bore.</summary>
    public static double FlatOf(Body body) => body.BoreFlat ?? UsualFlat * body.Bore!.Value;

    /// <summary>
    /// How far the bore reaches along +X: to the floor of its keyway or to its flat.
    /// </summary>
    public static double HeightOf(Body body)
    {
        double radius = body.Bore!.Value / 2;
        if (body.Keyway)
        {
            return radius + KeywaySize.Of(body).Depth;
        }

        return body.BoreShape == BoreShape.DFlat ? FlatOf(body) - radius : radius;
    }

    private static Contour Keyed(double radius, KeywaySize keyway)
    {
        double widest = WidestKeyway * 2 * radius;
        if (keyway.Width > widest)
        {
            throw new DesignException(
                "keyway-width",
                $"the keyway can be at most {WidestKeyway} of the bore, {widest:most} mm"
            )
            {
                Near = widest,
            };
        }

        double half = keyway.Width / 2;
        Vec2 mouth = new(Math.Sqrt(radius * radius - half * half), half);
        Vec2 corner = new(radius + keyway.Depth, half);
        return new([
            new Line(mouth, corner),
            new Line(corner, corner.Mirrored),
            new Line(corner.Mirrored, mouth.Mirrored),
            LongArcTo(mouth, radius),
        ]);
    }

    private static Contour Flatted(double radius, double across)
    {
        double least = DeepestFlat * 2 * radius;
        double most = ShallowestFlat * 2 * radius;
        if (!(across >= least && across <= most))
        {
            throw new DesignException(
                "bore-flat",
                $"the flat must lie from {least:least} to {most:most} mm "
                    + $"from the far side of the bore"
            )
            {
                Near = across > most ? most : least,
            };
        }

        double flat = across - radius;
        Vec2 end = new(flat, Math.Sqrt(radius * radius - flat * flat));
        return new([new Line(end, end.Mirrored), LongArcTo(end, radius)]);
    }

    // The long way round, clockwise, from the mirror image of a point to the point.
    private static Arc LongArcTo(Vec2 end, double radius) =>
        new(end.Mirrored, end, default, radius, 2 * end.Angle - Math.Tau);

    private static Contour Polygon(double inradius, int sides)
    {
        double circumradius = inradius / Math.Cos(Math.PI / sides);
        Vec2 Corner(int i) => Vec2.Polar(circumradius, (0.5 - i) * Math.Tau / sides);
        return Contour.Polygon([.. Enumerable.Range(0, sides).Select(Corner)]);
    }
}

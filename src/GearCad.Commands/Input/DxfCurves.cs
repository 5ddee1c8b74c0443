namespace GearCad.Commands;

/// <summary>Turns the entities of a DXF into points that lie exactly on them.</summary>
internal static class DxfCurves
{
    // An arc gets a point every 2°, and enough of them for the fit to know it for an arc.
    private const double ArcStep = Math.PI / 90;
    private const int LeastArcSteps = 8;

    // An ellipse turns unevenly, and is fitted as a spline, so it gets this many times as many.
    private const int EllipseRefinement = 3;

    // An entity whose normal has no greater x and y lies in the XY plane.
    private const double MostTilt = 1e-9;

    // A whole circle is never a profile, and only has to be known for a rim or a bore.
    private const int CircleSteps = 12;

    private const int ClosedFlag = 1;
    private const int RadiusCode = 40;

    /// <summary>Nothing for an entity that is no curve, such as text or a dimension.</summary>
    public static IEnumerable<DxfCurve> Of(PlacedEntity placed) =>
        InOwnPlace(placed.Entity)
            .Select(curve => new DxfCurve(
                placed.Place is { } place
                    ? Array.ConvertAll(curve.Points, place.Apply)
                    : curve.Points,
                curve.Line
            )
            {
                Entity = placed.Entity,
                Scale = placed.Place?.Scale ?? 1,
            });

    /// <summary>Whether an entity is seen at a slant, as in a view of a solid.</summary>
    public static bool IsTilted(DxfEntity entity) =>
        Math.Abs(entity.Number(DxfCode.NormalX, 0)) + Math.Abs(entity.Number(DxfCode.NormalY, 0))
        >= MostTilt;

    private static IEnumerable<DxfCurve> InOwnPlace(DxfEntity entity) =>
        entity.Type switch
        {
            "LINE" => [new([entity.Point(DxfCode.X), entity.Point(DxfCode.SecondX)], entity.Line)],
            "ARC" => [new(InWorld(entity, ArcPoints(entity)), entity.Line)],
            "CIRCLE" when !IsTilted(entity) =>
            [
                new(InWorld(entity, CirclePoints(entity)), entity.Line),
            ],
            "ELLIPSE" => [new(EllipsePoints(entity), entity.Line)],
            "SPLINE" => [new(DxfSpline.Points(entity), entity.Line)],
            "LWPOLYLINE" or "POLYLINE" => PolylinePieces(entity),
            _ => [],
        };

    private static int ArcSteps(double turn) =>
        Math.Max(LeastArcSteps, (int)Math.Ceiling(Math.Abs(turn) / ArcStep));

    private static double AnticlockwiseTurn(double from, double to) =>
        to - from - Math.Tau * Math.Floor((to - from) / Math.Tau);

    // Mirroring in CAD turns an entity's own Z axis over, and its X axis with it.
    private static bool IsTurnedOver(DxfEntity entity)
    {
        if (IsTilted(entity))
        {
            throw entity.Fault($"the {entity.Type} does not lie in the XY plane");
        }

        return entity.Number(DxfCode.NormalZ, 1) < 0;
    }

    // From an entity's own coordinates.
    private static Vec2[] InWorld(DxfEntity entity, Vec2[] points) =>
        IsTurnedOver(entity) ? TurnedOver(points) : points;

    private static Vec2[] TurnedOver(Vec2[] points) =>
        Array.ConvertAll(points, point => -point.Mirrored);

    private static Vec2[] CirclePoints(DxfEntity entity)
    {
        Vec2 center = entity.Point(DxfCode.X);
        double radius = entity.Number(RadiusCode);
        Vec2 At(double turns) => center + Vec2.Polar(radius, Math.Tau * (turns % 1));
        return DxfCurve.Sample(At, 0, 1, CircleSteps);
    }

    private static Vec2[] ArcPoints(DxfEntity entity)
    {
        const int StartAngleCode = 50;
        const int EndAngleCode = 51;
        double Radians(int code) => entity.Number(code) % 360 * (Math.PI / 180);

        double start = Radians(StartAngleCode);
        double turn = AnticlockwiseTurn(start, Radians(EndAngleCode));
        double radius = entity.Number(RadiusCode);
        Vec2 center = entity.Point(DxfCode.X);
        Vec2 At(double angle) => center + Vec2.Polar(radius, angle);
        return DxfCurve.Sample(At, start, start + turn, ArcSteps(turn));
    }

    private static Vec2[] EllipsePoints(DxfEntity entity)
    {
        const int AxisRatioCode = 40;
        const int StartCode = 41;
        const int EndCode = 42;
        Vec2 center = entity.Point(DxfCode.X);
        Vec2 major = entity.Point(DxfCode.SecondX);
        int sense = IsTurnedOver(entity) ? -1 : 1;
        Vec2 minor = sense * entity.Number(AxisRatioCode) * major.Left;
        double start = entity.Number(StartCode) % Math.Tau;
        double turn = AnticlockwiseTurn(start, entity.Number(EndCode) % Math.Tau);
        Vec2 At(double angle) => center + Math.Cos(angle) * major + Math.Sin(angle) * minor;
        return DxfCurve.Sample(At, start, start + turn, EllipseRefinement * ArcSteps(turn));
    }

    private static IEnumerable<DxfCurve> PolylinePieces(DxfEntity entity)
    {
        var vertices = entity.Points(DxfCode.X);
        int pieces = entity.HasFlag(ClosedFlag) ? vertices.Length : vertices.Length - 1;

        // A vertex's bulge, if it has one, comes after its x.
        var groups = entity.Groups.FindAll(pair => pair.Code is DxfCode.X or DxfCode.Bulge);
        bool isTurnedOver = IsTurnedOver(entity);
        int piece = 0;
        for (int i = 0; i < groups.Count && piece < pieces; i++)
        {
            if (groups[i].Code != DxfCode.X)
            {
                continue;
            }

            bool hasBulge = i + 1 < groups.Count && groups[i + 1].Code == DxfCode.Bulge;
            double bulge = hasBulge ? groups[i + 1].Number : 0;
            Vec2 to = vertices[(piece + 1) % vertices.Length];
            var points = PiecePoints(vertices[piece], to, bulge);
            yield return new(isTurnedOver ? TurnedOver(points) : points, groups[i].Line);
            piece++;
        }
    }

    private static Vec2[] PiecePoints(Vec2 from, Vec2 to, double bulge)
    {
        double turn = 4 * Math.Atan(bulge);
        return from != to && Arc.Between(from, to, turn) is Arc arc
            ? DxfCurve.Sample(arc.PointAt, 0, 1, ArcSteps(turn))
            : [from, to];
    }
}

namespace GearCad.Commands;

/// <summary>Where a copy of a block stands: moved, turned, scaled and perhaps mirrored.</summary>
/// <param name="Origin">Where the block's origin goes.</param>
/// <param name="XAxis">What its unit step along X becomes.</param>
/// <param name="YAxis">What its unit step along Y becomes.</param>
internal sealed record DxfPlace(Vec2 Origin, Vec2 XAxis, Vec2 YAxis)
{
    private const int XScaleCode = 41;
    private const int YScaleCode = 42;
    private const int ColumnSpacingCode = 44;
    private const int RowSpacingCode = 45;
    private const int RotationCode = 50;

    public double Scale => Math.Max(XAxis.Length, YAxis.Length);

    /// <summary>
    /// The place of one copy in the array of an INSERT, which mostly has only one.
    /// </summary>
    public static DxfPlace Of(DxfEntity insert, Vec2 basePoint, int column, int row)
    {
        Vec2 along = Vec2.Polar(1, double.DegreesToRadians(insert.Number(RotationCode, 0) % 360));
        Vec2 xAxis = insert.Number(XScaleCode, 1) * along;
        Vec2 yAxis = insert.Number(YScaleCode, 1) * along.Left;
        Vec2 inArray =
            column * insert.Number(ColumnSpacingCode, 0) * along
            + row * insert.Number(RowSpacingCode, 0) * along.Left;
        Vec2 at = new Vec2(insert.Number(DxfCode.X, 0), insert.Number(DxfCode.Y, 0)) + inArray;
        DxfPlace place = new(at - basePoint.X * xAxis - basePoint.Y * yAxis, xAxis, yAxis);
        bool isTurnedOver = insert.Number(DxfCode.NormalZ, 1) < 0;
        return isTurnedOver ? place.Then(new(default, new(-1, 0), new(0, 1))) : place;
    }

    public Vec2 Apply(Vec2 point) => Origin + Turned(point);

    /// <summary>This place within a block that has a place of its own.</summary>
    public DxfPlace Then(DxfPlace? outer) =>
        outer is null ? this : new(outer.Apply(Origin), outer.Turned(XAxis), outer.Turned(YAxis));

    private Vec2 Turned(Vec2 step) => step.X * XAxis + step.Y * YAxis;
}

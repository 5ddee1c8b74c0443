namespace GearCad.Tests;

/// <summary>Measures the points of a cut gear's outline as a caliper does.</summary>
internal sealed class Caliper(Gear gear)
{
    // One pitch from root to root, with the tooth on +X.
    private readonly Vec2[] tooth =
    [
        .. gear.Tooth.Period().SelectMany(piece => Shapes.Points(piece.Curve, 80)),
    ];

    private int Teeth => gear.Spec.Teeth;

    private double Pitch => Math.Tau / Teeth;

    /// <summary>Between flat jaws, with one of them on the middle of a tip.</summary>
    public double AcrossTips() =>
        tooth.Max(point => point.X) - Turned(Teeth / 2).Min(point => point.X);

    /// <summary>
    /// The least distance between knife edges in the two most nearly opposite spaces.
    /// </summary>
    public double AcrossRoots()
    {
        double bottom = gear.RootDiameter / 2 + 0.1 * gear.Spec.Module;
        Vec2[] space =
        [
            .. Turned(0).Where(point => point.Length < bottom && point.Angle > 0),
            .. Turned(1).Where(point => point.Length < bottom && point.Angle < Pitch),
        ];
        Vec2[] opposite = [.. space.Select(point => point.Rotated(Teeth / 2 * Pitch))];
        return space.Min(point => opposite.Min(point.DistanceTo));
    }

    /// <summary>
    /// Between flat jaws on the outer flanks of some teeth, square to their helix: a string that
    /// unwinds from the base circle to a point of each flank.
    /// </summary>
    public double Span(int teeth)
    {
        double middle = (gear.FormDiameter + gear.TipDiameter) / 4;
        var point = tooth.Where(one => one.Y > 0).MinBy(one => Math.Abs(one.Length - middle));
        double radius = gear.BaseDiameter!.Value / 2;
        double straight = Math.Sqrt(point.Dot(point) - radius * radius);
        double wound = (teeth - 1) * Pitch / 2 + point.Angle - Math.Acos(radius / point.Length);
        return 2 * (straight + radius * wound) * Math.Cos(Math.Atan(gear.TwistRate * radius));
    }

    private IEnumerable<Vec2> Turned(int teeth) =>
        tooth.Select(point => point.Rotated(teeth * Pitch));
}

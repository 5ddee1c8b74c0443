namespace GearCad.Tests;

/// <summary>Crowned involute teeth of module 2, in closed form.</summary>
internal sealed record CrownedInvolute(Toothing Kind, int Teeth)
{
    private const double Module = 2;
    private const double Width = 12;
    private const double Crowning = 0.05;

    public double Helix { get; init; }

    public bool Herringbone { get; init; }

    public double CoastAngle { get; init; } = 20;

    public double Chamfer { get; init; }

    /// <summary>Flags that leave the middle of each flank as it is.</summary>
    public string More { get; init; } = "";

    public string Line
    {
        get
        {
            string command = Kind switch
            {
                Toothing.Bar => "rack",
                Toothing.Ring => "gear --internal",
                _ => "gear",
            };
            string coast =
                CoastAngle == 20 ? "" : Invariant($"--coast-pressure-angle {CoastAngle}");
            return Invariant($"{command} -m {Module} -z {Teeth} --width {Width} {coast} {More} ")
                + Invariant($"--helix-angle {Helix} --herringbone {Herringbone} ")
                + Invariant($"--end-chamfer {Chamfer} --crowning {Crowning}");
        }
    }

    private double Pitch => Math.PI * Module / Math.Cos(Angles.Radians(Helix));

    private double Radius => Teeth * Pitch / Math.Tau;

    /// <summary>
    /// The greatest miss of those points that lie on the flanks, below any chamfer.
    /// </summary>
    public double Worst(IEnumerable<Vec3> points)
    {
        double[] misses = [.. points.Where(IsOnFlank).Select(Miss)];
        Assert.True(misses.Length > 20, "Too few points lie on the flanks.");
        return misses.Max();
    }

    private static double Involute(double angle) => Math.Tan(angle) - angle;

    private bool IsOnFlank(Vec3 point)
    {
        bool betweenChamfers = Math.Min(point.Z, Width - point.Z) > Chamfer + 1e-4;
        bool clearOfTipAndFillet =
            Kind == Toothing.Bar
                ? point.Y is > -0.99 * Module and < Module
                : point.Plan.Length - Radius is > -0.4 * Module and < 0.7 * Module;
        return betweenChamfers && clearOfTipAndFillet;
    }

    // How far the helix has gone along the reference circle.
    private double Lead(double z) =>
        Math.Tan(Angles.Radians(Helix)) * (Herringbone ? Math.Min(z, Width - z) : z);

    // Along the transverse line of action.
    private double Miss(Vec3 point)
    {
        double share = Herringbone ? 2 * point.Z / Width % 1 : point.Z / Width;
        double relief = Crowning * Math.Pow(2 * share - 1, 2);
        double along = Kind == Toothing.Bar ? point.X - Pitch / 2 : point.Plan.Angle * Radius;
        double fromMiddle = Math.IEEERemainder(along - Lead(point.Z), Pitch);

        double normal = Angles.Radians(fromMiddle > 0 ? CoastAngle : 20);
        double angle = Math.Atan(Math.Tan(normal) / Math.Cos(Angles.Radians(Helix)));
        double inside =
            (Pitch / 4 + Widening(point, angle) - Math.Abs(fromMiddle)) * Math.Cos(angle);
        return Math.Abs(inside - relief);
    }

    // What half a tooth gains at a point's height, as an arc of the reference circle.
    private double Widening(Vec3 point, double angle)
    {
        if (Kind == Toothing.Bar)
        {
            return point.Y * Math.Tan(angle);
        }

        double local = Math.Acos(Radius * Math.Cos(angle) / point.Plan.Length);
        double external = Radius * (Involute(angle) - Involute(local));
        return Kind == Toothing.Ring ? -external : external;
    }
}

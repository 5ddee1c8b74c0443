namespace GearCad.Kernel;

/// <summary>
/// A drawn tooth whose working flanks are involutes, as far as the drawing can tell. Only its drawn
/// points count, since the chords between them are not on the curve. A ring's space is such a
/// tooth.
/// </summary>
/// <param name="Right">The right flank.</param>
/// <param name="Left">The left one, reflected.</param>
/// <param name="Tolerance">The distance within which the points lie on them.</param>
internal sealed record InvoluteTooth(
    InvoluteTooth.Side Right,
    InvoluteTooth.Side Left,
    double Tolerance
)
{
    // As shares of the depth: the least tolerance, that of points which are exact, that of splines
    // and arcs through points of an involute, and that of one or two arcs for a whole flank.
    private const double LeastShare = 4e-6;
    private const double ExactShare = 1e-4;
    private const double CloseShare = 9e-4;
    private const double RoughShare = 4e-3;

    // As shares of the depth, how high the involute must reach at those three tolerances. The
    // looser the fit, the more of the flank must bear it out, or a sine would pass.
    private const double ExactTop = 0.7;
    private const double CloseTop = 0.85;
    private const double RoughTop = 0.97;

    // A ring's fillet takes up the top of its space, by up to this share of the depth.
    private const double RingFillet = 0.17;

    // A standard angle fits if its run is this share as high as that of the best angle.
    private const double StandardHeightShare = 0.85;

    // A loose fit at an angle that is not standard needs so many points to mean anything.
    private const int LeastLoosePoints = 6;

    // In degrees. No gear is made with an angle outside this, and a radial line has none.
    private static readonly Interval UsualAngles = new(8, 50);

    /// <summary>Whether the drawing only roughly follows the involutes.</summary>
    public bool IsRough { get; private init; }

    public bool HasSharpTips => Right.Flank.ReachesTip && Left.Flank.ReachesTip;

    /// <summary>The involutes of a tooth; null if it has none.</summary>
    /// <param name="tooth">In any unit.</param>
    /// <param name="radius">That of the reference circle.</param>
    /// <param name="helixAngle">β in degrees.</param>
    /// <param name="isRing">Whether it is a ring's space.</param>
    public static InvoluteTooth? Of(GivenTooth tooth, double radius, double helixAngle, bool isRing)
    {
        double cosHelix = Math.Cos(Angles.Radians(helixAngle));
        foreach (var grade in Grades(tooth, isRing))
        {
            var right = SideOf(tooth.RightPoints, grade, radius, cosHelix);
            var left = right is null ? null : SideOf(tooth.LeftPoints, grade, radius, cosHelix);
            if (right is not null && left is not null)
            {
                return new(right, left, grade.Tolerance) { IsRough = grade.IsRough };
            }
        }

        return null;
    }

    /// <summary>The base radius that the right flank shows, whatever the module; or null.</summary>
    public static double? BaseRadiusOf(GivenTooth tooth, bool isRing) =>
        Grades(tooth, isRing)
            .Select(grade => Free(tooth.RightPoints, grade))
            .FirstOrDefault(free => free is not null)
            ?.BaseRadius;

    /// <summary>
    /// The height above the reference circle at which a rack's tooth and gap are equal.
    /// </summary>
    public double EvenHeight(double radius, int teeth)
    {
        double thickness = Right.Flank.HalfThicknessAt(radius) + Left.Flank.HalfThicknessAt(radius);
        double taper = Math.Tan(Right.Flank.AngleAt(radius)) + Math.Tan(Left.Flank.AngleAt(radius));
        return (thickness - Math.PI * radius / teeth) / taper;
    }

    private static Grade[] Grades(GivenTooth tooth, bool isRing)
    {
        double depth = tooth.RightPoints[^1].Length - tooth.RightPoints[0].Length;
        double lower = isRing ? RingFillet : 0;
        Grade Within(double share)
        {
            double tolerance = Math.Max(tooth.Tolerance, share * depth);
            bool isExact = tolerance <= ExactShare * depth;
            return new(
                tolerance,
                isExact ? ExactTop : CloseTop - lower / 2,
                isExact,
                IsRough: false
            );
        }

        var rough = Within(RoughShare) with { TopShare = RoughTop - lower, IsRough = true };
        return
        [
            .. new[]
            {
                Within(LeastShare),
                Within(ExactShare),
                Within(CloseShare),
                rough,
            }.Distinct(),
        ];
    }

    private static InvoluteFlank? Free(Vec2[] points, Grade grade) =>
        !grade.IsRough
        && InvoluteFlank.Free(points, grade.Tolerance) is { } free
        && free.IsWorkingFlank(grade.TopShare)
        && (grade.IsExact || free.PointCount >= LeastLoosePoints)
            ? free
            : null;

    private static Side? SideOf(Vec2[] points, Grade grade, double radius, double cosHelix)
    {
        Side AtStandard(StandardSize angle)
        {
            double transverse = Math.Atan(Math.Tan(Angles.Radians(angle.Value)) / cosHelix);
            return new(
                new(points, radius * Math.Cos(transverse), grade.Tolerance),
                angle.Value,
                angle.Preference
            );
        }

        var standard = StandardSizes
            .PressureAngles.Where(angle => !grade.IsRough || angle.Preference != Preference.Rare)
            .OrderBy(angle => angle.Preference)
            .Select(AtStandard)
            .FirstOrDefault(side =>
                side.Flank.IsWorkingFlank(grade.TopShare)
                && (grade.IsExact || side.Flank.PointCount > 2)
            );
        var free = Free(points, grade);
        if (free is null || standard?.Flank.Height >= StandardHeightShare * free.Height)
        {
            return standard;
        }

        double degrees = Angles.Degrees(Math.Atan(Math.Tan(free.AngleAt(radius)) * cosHelix));
        return degrees >= UsualAngles.Least && degrees <= UsualAngles.Most
            ? new(free, degrees, null)
            : standard;
    }

    /// <summary>One flank.</summary>
    /// <param name="Flank">Its involute.</param>
    /// <param name="PressureAngle">α in degrees, in the normal section.</param>
    /// <param name="Preference">How usual that is; null if it is no standard angle.</param>
    public sealed record Side(InvoluteFlank Flank, double PressureAngle, Preference? Preference);

    private sealed record Grade(double Tolerance, double TopShare, bool IsExact, bool IsRough);
}

namespace GearCad.Analysis;

/// <summary>
/// The boundary elements of a few teeth on their backing, in modules. The backing is held on the
/// two cuts that part it from the rest of the gear, and along its back unless that is free. A solid
/// body is held 3.5 modules below its root.
/// </summary>
internal sealed class ToothModel
{
    // Holding a solid wheel deeper than this changes its root stress by under a percent.
    private const double SolidDepth = 3.5;

    // A small wheel is held on a circle that leaves this share of its root radius free.
    private const double FreeShareOfRadius = 0.7;

    // Material farther behind the root than this does nothing for the tooth.
    private const double GreatestDepth = 10;

    // The longest element, in depths of the backing; a thin one bends between them.
    private const double LongestInDepths = 1.2;

    // Shorter elements all round would take seconds to solve.
    private const double LeastLongest = 0.4;

    // In radians, the most that an element of the back may turn.
    private const double GreatestBackTurn = 1.6;

    private readonly double[] ends;

    /// <param name="row">The teeth.</param>
    /// <param name="backing">What is behind them.</param>
    /// <param name="load">As for <see cref="RowDivision.Of"/>.</param>
    public ToothModel(ToothRow row, Backing backing, double? load)
    {
        Row = row;
        Depth = DepthOf(row.Section, backing);
        double longest = Math.Max(LongestInDepths * Depth, LeastLongest);
        ends = RowDivision.Of(row, load, longest);
        var teeth = ends.Zip(ends.Skip(1), AlongTeeth);
        Elements = [.. teeth, .. Supports(backing.IsFree, longest)];
    }

    public ToothRow Row { get; }

    /// <summary>The depth of the backing below the root.</summary>
    public double Depth { get; }

    /// <summary>The elements of the teeth, in the order of the row; then those behind.</summary>
    public BoundaryElement[] Elements { get; }

    /// <summary>The element at a distance along the row, and ξ on it.</summary>
    public (int Element, double Xi) Locate(double distance)
    {
        int found = Array.BinarySearch(ends, distance);
        int element = Math.Clamp(found < 0 ? ~found - 1 : found, 0, ends.Length - 2);
        double share = (distance - ends[element]) / (ends[element + 1] - ends[element]);
        return (element, 2 * share - 1);
    }

    /// <summary>The distance along the row of a place on an element.</summary>
    public double DistanceOf(int element, double xi) =>
        double.Lerp(ends[element], ends[element + 1], (xi + 1) / 2);

    private static double DepthOf(NormalSection section, Backing backing)
    {
        double depth = Math.Min(backing.Depth / section.Module ?? SolidDepth, GreatestDepth);
        if (section.Curvature <= 0)
        {
            return depth;
        }

        double rootRadius = 1 / section.Curvature + section.RootHeight;
        return Math.Min(depth, FreeShareOfRadius * rootRadius);
    }

    private static IEnumerable<BoundaryElement> Evenly(
        Func<double, Vec2> curve,
        double count,
        bool isHeld
    )
    {
        int whole = (int)Math.Ceiling(count);
        return Enumerable
            .Range(0, whole)
            .Select(i => new BoundaryElement(t => curve((i + t) / whole), isHeld));
    }

    private BoundaryElement AlongTeeth(double from, double to) =>
        new(t => Row.At(double.Lerp(from, to, t)), isHeld: false);

    private IEnumerable<BoundaryElement> Supports(bool hasFreeBack, double longest)
    {
        var section = Row.Section;
        var (first, last) = (Row.At(0), Row.At(Row.Length));
        double height = section.RootHeight - Depth;
        double span = section.Teeth * section.Pitch;
        double right = section.AlongOf(first);
        Vec2 Back(double t) => section.Point(height, right - span * (1 - t));

        double count = Math.Max(
            span * (1 + section.Curvature * height) / longest,
            span * Math.Abs(section.Curvature) / GreatestBackTurn
        );
        if (section.IsWhole)
        {
            return Evenly(Back, count, isHeld: true);
        }

        return
        [
            .. Evenly(t => last.Toward(Back(0), t), 2, isHeld: true),
            .. Evenly(Back, count, isHeld: !hasFreeBack),
            .. Evenly(t => Back(1).Toward(first, t), 2, isHeld: true),
        ];
    }
}

namespace GearCad.Kernel;

/// <summary>
/// An outline as the points that a file gives of it, in order. What cannot be made of them is an
/// <see cref="InvalidDataException"/> whose message is a clause, for the caller to put after the
/// file's name.
/// </summary>
internal sealed class Tracing
{
    // A point repeats the one before if it is no further than the last places of their numbers.
    private const double RepeatDistance = 1e-8;
    private const double RepeatShare = 1e-12;

    // Twice the largest size, in mm. Far beyond it, a double no longer resolves a fit's tolerance.
    private const double FarthestPoint = 1e7;

    // A fit's tolerance stays between these shares of the tooth's depth: wide enough for the
    // arithmetic, and narrow enough to keep the tooth's shape.
    private const double LeastToleranceShare = 4e-7;
    private const double MostToleranceShare = 3e-3;

    // Short numbers in a short table are more likely exact than rounded.
    private const int ShortTablePoints = 24;
    private const double ShortTableToleranceShare = 2e-4;

    /// <param name="marks">The points. Repeats are dropped.</param>
    /// <param name="rounding">
    /// How far the file's number format alone can put a point from its curve.
    /// </param>
    public Tracing(IEnumerable<Mark> marks, double rounding)
    {
        Marks = WithoutRepeats(marks);
        foreach (var mark in Marks)
        {
            if (!(mark.At.Length < FarthestPoint))
            {
                throw mark.Fault("the point is too far from the origin");
            }
        }

        if (Marks.Length < 2)
        {
            throw TooFewPoints();
        }

        Scatter = Math.Max(rounding, PointScatter.Of(Marks));
    }

    public Mark[] Marks { get; }

    /// <summary>
    /// How far a point may be from its curve: by rounding, or by what the points themselves show.
    /// </summary>
    public double Scatter { get; }

    public static InvalidDataException TooFewPoints() =>
        new("it has fewer than two different points");

    /// <summary>The fitted path through some of the points.</summary>
    public static List<ICurve> Fit(Mark[] marks, double tolerance) =>
        PointFit.Path(Array.ConvertAll(marks, mark => mark.At), tolerance)
        ?? throw marks[0]
            .Fault(
                "the flank that starts here is too ragged, with more than 40 corners; "
                    + "are its points in order?"
            );

    /// <summary>The tolerance of a fit to a tooth of this depth.</summary>
    public double Tolerance(double depth)
    {
        double mostShare =
            Marks.Length > ShortTablePoints ? MostToleranceShare : ShortTableToleranceShare;
        return Math.Clamp(Scatter, LeastToleranceShare * depth, mostShare * depth);
    }

    private static Mark[] WithoutRepeats(IEnumerable<Mark> marks)
    {
        List<Mark> distinct = [];
        foreach (var mark in marks)
        {
            double near = RepeatDistance + RepeatShare * mark.At.Length;
            if (distinct.Count == 0 || mark.At.DistanceTo(distinct[^1].At) > near)
            {
                distinct.Add(mark);
            }
        }

        return [.. distinct];
    }
}

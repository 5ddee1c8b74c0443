namespace GearCad.Analysis;

/// <summary>
/// One step of a weighted least-squares fit of three unknowns, each of which has a standard normal
/// prior.
/// </summary>
/// <param name="place">The unknowns before the step.</param>
internal struct NormalEquations(Vec3 place)
{
    // The rows of the symmetric matrix, and the right-hand side. They start as the prior's.
    private Vec3 first = new(1, 0, 0);
    private Vec3 second = new(0, 1, 0);
    private Vec3 third = new(0, 0, 1);
    private Vec3 right = -1 * place;

    /// <summary>The sum of the squared deviations, each over its scatter.</summary>
    public double Squares { get; private set; }

    /// <summary>The unknowns before the step.</summary>
    public Vec3 Place { get; } = place;

    /// <summary>The squares with those of the prior: what the fit makes least.</summary>
    public readonly double Total => Squares + Place.Dot(Place);

    /// <summary>The greatest deviation over its scatter.</summary>
    public double Worst { get; private set; }

    /// <summary>The square of the factor by which the readings narrow the prior.</summary>
    public readonly double Determinant => first.Dot(second.Cross(third));

    /// <summary>Adds a reading.</summary>
    /// <param name="slopes">How its expected value changes with each unknown.</param>
    /// <param name="deviation">The reading less its expected value.</param>
    /// <param name="scatter">Its standard deviation.</param>
    public void Add(Vec3 slopes, double deviation, double scatter)
    {
        var row = 1 / scatter * slopes;
        double scaled = deviation / scatter;
        first += row.X * row;
        second += row.Y * row;
        third += row.Z * row;
        right += scaled * row;
        Squares += scaled * scaled;
        Worst = Math.Max(Worst, Math.Abs(scaled));
    }

    /// <summary>What the step from <see cref="Solve"/> would take off the sum of squares.</summary>
    public readonly double Gain(Vec3 step) => step.Dot(right);

    /// <summary>The step, by Cramer's rule.</summary>
    public readonly Vec3 Solve()
    {
        Vec3 minors = new(
            right.Dot(second.Cross(third)),
            right.Dot(third.Cross(first)),
            right.Dot(first.Cross(second))
        );
        return 1 / Determinant * minors;
    }
}

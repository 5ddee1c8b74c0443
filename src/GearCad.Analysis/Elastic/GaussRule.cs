namespace GearCad.Analysis;

/// <summary>
/// Gauss–Legendre quadrature from −1 to 1, and the Lagrange polynomials through its nodes.
/// </summary>
internal sealed class GaussRule
{
    // Newton's method doubles the digits of Tricomi's estimate of a node with each step.
    private const int NewtonSteps = 6;

    // For each node, one over the product of its distances to the others.
    private readonly double[] scales;

    /// <param name="order">The number of nodes.</param>
    public GaussRule(int order)
    {
        Nodes = [.. Enumerable.Range(0, order).Select(i => FindNode(order, i))];
        Weights = [.. Nodes.Select(x => 2 / ((1 - x * x) * Math.Pow(Legendre(order, x).Slope, 2)))];
        scales = [.. Nodes.Select((x, i) => 1 / Product(x, i, i))];
    }

    public int Order => Nodes.Length;

    public double[] Nodes { get; }

    public double[] Weights { get; }

    /// <summary>The polynomial that is 1 at one node and 0 at the others.</summary>
    public double Shape(int node, double at) => scales[node] * Product(at, node, node);

    /// <summary>The derivative of <see cref="Shape"/>.</summary>
    public double ShapeSlope(int node, double at)
    {
        double sum = 0;
        for (int other = 0; other < Order; other++)
        {
            sum += other == node ? 0 : Product(at, node, other);
        }

        return scales[node] * sum;
    }

    private static double FindNode(int order, int index)
    {
        double x = -Math.Cos(Math.PI * (index + 0.75) / (order + 0.5));
        for (int step = 0; step < NewtonSteps; step++)
        {
            var (value, slope) = Legendre(order, x);
            x -= value / slope;
        }

        return x;
    }

    private static (double Value, double Slope) Legendre(int degree, double x)
    {
        double lower = 1;
        double value = x;
        for (int n = 2; n <= degree; n++)
        {
            (lower, value) = (value, ((2 * n - 1) * x * value - (n - 1) * lower) / n);
        }

        return (value, degree * (x * value - lower) / (x * x - 1));
    }

    // The product of the distances to all nodes but one or two.
    private double Product(double at, int without, int alsoWithout)
    {
        var nodes = Nodes;
        double product = 1;
        for (int i = 0; i < nodes.Length; i++)
        {
            if (i != without && i != alsoWithout)
            {
                product *= at - nodes[i];
            }
        }

        return product;
    }
}

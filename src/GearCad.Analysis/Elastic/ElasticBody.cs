namespace GearCad.Analysis;

/// <summary>
/// A body in plane strain with a Young's modulus of 1, by the direct boundary element method. It is
/// factorised once, and then takes any loads.
/// </summary>
/// <remarks>
/// Each element has its own polynomial through its Gauss nodes: of the displacement where it is
/// free, and of the support's traction where it is held. So corners need no care, and a higher
/// order on the same elements shows whether a result has converged. Somigliana's identity is met at
/// every node.
/// </remarks>
internal sealed class ElasticBody
{
    // Beyond this many of its lengths, an element's own nodes integrate a kernel well enough.
    private const double FarLengths = 2;

    // Kelvin's reach, in sizes of the body.
    private const double ReachInSizes = 4;

    private readonly BoundaryPoint[] nodes;
    private readonly DenseLu equations;

    /// <param name="elements">The whole boundary, in any order. Some of it must be held.</param>
    /// <param name="poissonRatio">ν.</param>
    /// <param name="order">The nodes on each element.</param>
    public ElasticBody(BoundaryElement[] elements, double poissonRatio, int order)
    {
        Elements = elements;
        PoissonRatio = poissonRatio;
        Rule = new(order);
        double size = elements.Max(element => element.Middle.DistanceTo(elements[0].Middle));
        Kelvin = new(poissonRatio, ReachInSizes * size);
        nodes = [.. elements.SelectMany(element => Rule.Nodes.Zip(Rule.Weights, element.PointAt))];

        List<BoundaryPoint> scratch = [];
        double[][] rows = new double[2 * nodes.Length][];
        var influences = new Tensor2[nodes.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            FindInfluences(node, influences, scratch);
            (rows[2 * node], rows[2 * node + 1]) = RowsOf(influences);
        }

        equations = new(rows);
    }

    public BoundaryElement[] Elements { get; }

    public double PoissonRatio { get; }

    public GaussRule Rule { get; }

    public Kelvin Kelvin { get; }

    /// <summary>The body under some loads.</summary>
    public ElasticField Under(params LineLoad[] loads)
    {
        List<BoundaryPoint> scratch = [];
        double[] rightSide = new double[2 * nodes.Length];
        var integrals = new Tensor2[Rule.Order];
        foreach (var load in loads)
        {
            for (int element = 0; element < Elements.Length; element++)
            {
                // Each node takes its weighted mean of the load's field, which is unbounded at the
                // load. Its value at the node would misplace the load by part of an element.
                bool isNear = FindPointsNear(element, load.Position, scratch);
                Integrate(element, load.Position, isNear ? scratch : null, false, integrals);
                for (int j = 0; j < Rule.Order; j++)
                {
                    int node = element * Rule.Order + j;
                    var mean = integrals[j] * load.Force / nodes[node].Weight;
                    rightSide[2 * node] += mean.X;
                    rightSide[2 * node + 1] += mean.Y;
                }
            }
        }

        double[] solution = equations.Solve(rightSide);
        Vec2[] values = [.. nodes.Select((_, i) => new Vec2(solution[2 * i], solution[2 * i + 1]))];
        return new(this, loads, values);
    }

    public ReadOnlySpan<BoundaryPoint> NodesOf(int element) =>
        nodes.AsSpan(element * Rule.Order, Rule.Order);

    /// <summary>
    /// Whether a point is too near an element for its nodes to integrate a kernel. If so, the list
    /// is filled with a quadrature that does.
    /// </summary>
    public bool FindPointsNear(int element, Vec2 point, List<BoundaryPoint> points)
    {
        var stretch = Elements[element];
        if (stretch.Middle.DistanceTo(point) > FarLengths * stretch.Length)
        {
            return false;
        }

        points.Clear();
        stretch.AddPointsToward(point, -1, 1, points);
        return true;
    }

    private static (double[] X, double[] Y) RowsOf(Tensor2[] influences)
    {
        double[] x = new double[2 * influences.Length];
        double[] y = new double[2 * influences.Length];
        for (int i = 0; i < influences.Length; i++)
        {
            (x[2 * i], x[2 * i + 1], y[2 * i], y[2 * i + 1]) = influences[i];
        }

        return (x, y);
    }

    // What the unknown of each node adds to the identity at one node.
    private void FindInfluences(int node, Tensor2[] influences, List<BoundaryPoint> scratch)
    {
        int own = node / Rule.Order;
        var source = nodes[node].Position;
        Tensor2 ofTranslation = default;
        for (int element = 0; element < Elements.Length; element++)
        {
            var integrals = influences.AsSpan(element * Rule.Order, Rule.Order);
            bool isNear =
                element == own
                    ? FindPointsAround(node, scratch)
                    : FindPointsNear(element, source, scratch);
            var points = isNear ? scratch : null;
            Integrate(element, source, points, true, integrals);
            foreach (var integral in integrals)
            {
                ofTranslation += integral;
            }

            if (Elements[element].IsHeld)
            {
                Integrate(element, source, points, false, integrals);
                foreach (ref var integral in integrals)
                {
                    integral = -1 * integral;
                }
            }
        }

        // A translation of the whole body needs no traction. That gives the node's influence on
        // itself, which is a principal value.
        if (!Elements[own].IsHeld)
        {
            influences[node] -= ofTranslation;
        }
    }

    // A quadrature of a node's own element, on each side of it. The other nodes' polynomials vanish
    // at the node, which cancels T's pole; only U's logarithm needs closing in on.
    private bool FindPointsAround(int node, List<BoundaryPoint> points)
    {
        var element = Elements[node / Rule.Order];
        var (xi, position, _, _) = nodes[node];
        points.Clear();
        if (element.IsHeld)
        {
            element.AddPointsToward(position, -1, xi, points);
            element.AddPointsToward(position, xi, 1, points);
        }
        else
        {
            element.AddPoints(-1, xi, points);
            element.AddPoints(xi, 1, points);
        }

        return true;
    }

    // The integrals of T or U times each node's polynomial: by a quadrature, or else by the nodes.
    private void Integrate(
        int element,
        Vec2 source,
        List<BoundaryPoint>? points,
        bool ofTraction,
        Span<Tensor2> integrals
    )
    {
        if (points is null)
        {
            var own = NodesOf(element);
            for (int j = 0; j < own.Length; j++)
            {
                integrals[j] = Weighted(own[j], source, ofTraction);
            }

            return;
        }

        integrals.Clear();
        foreach (var point in points)
        {
            var kernel = Weighted(point, source, ofTraction);
            for (int j = 0; j < integrals.Length; j++)
            {
                integrals[j] += Rule.Shape(j, point.Xi) * kernel;
            }
        }
    }

    private Tensor2 Weighted(in BoundaryPoint point, Vec2 source, bool ofTraction)
    {
        var ray = point.Position - source;
        var kernel = ofTraction ? Kelvin.Traction(ray, point.Normal) : Kelvin.Displacement(ray);
        return point.Weight * kernel;
    }
}

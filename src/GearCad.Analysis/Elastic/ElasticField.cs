namespace GearCad.Analysis;

/// <summary>The displacements and stresses of a loaded <see cref="ElasticBody"/>.</summary>
/// <param name="body">The body.</param>
/// <param name="loads">What it carries.</param>
/// <param name="values">At each node, the displacement if it is free, or else the traction.</param>
internal sealed class ElasticField(ElasticBody body, LineLoad[] loads, Vec2[] values)
{
    private delegate void Visit(BoundaryPoint point, bool isHeld, Vec2 value);

    /// <summary>The displacement at a place on a free element.</summary>
    public Vec2 SurfaceDisplacement(int element, double xi) => ValueAt(element, xi);

    /// <summary>
    /// The stress along a free element, away from any load. Tension is positive. There is no other
    /// stress in the plane there.
    /// </summary>
    public double SurfaceStress(int element, double xi)
    {
        Vec2 rate = default;
        for (int j = 0; j < body.Rule.Order; j++)
        {
            rate += body.Rule.ShapeSlope(j, xi) * values[element * body.Rule.Order + j];
        }

        var velocity = body.Elements[element].VelocityAt(xi);
        double strain = rate.Dot(velocity) / velocity.Dot(velocity);
        return strain / (1 - body.PoissonRatio * body.PoissonRatio);
    }

    /// <summary>The displacement at a point inside the body.</summary>
    public Vec2 DisplacementAt(Vec2 inside)
    {
        var kelvin = body.Kelvin;
        Vec2 sum = default;
        foreach (var (position, force) in loads)
        {
            sum += kelvin.Displacement(position - inside) * force;
        }

        void Add(BoundaryPoint point, bool isHeld, Vec2 value)
        {
            var ray = point.Position - inside;
            sum += isHeld
                ? kelvin.Displacement(ray) * value
                : -(kelvin.Traction(ray, point.Normal) * value);
        }

        VisitBoundary(inside, Add);
        return sum;
    }

    /// <summary>
    /// The stress at a point inside the body. Within about a tenth of an element from the boundary
    /// it shows the steps between the elements.
    /// </summary>
    public Tensor2 StressAt(Vec2 inside)
    {
        var kelvin = body.Kelvin;
        Tensor2 sum = default;
        foreach (var (position, force) in loads)
        {
            sum += kelvin.StressOfForce(position - inside, force);
        }

        void Add(BoundaryPoint point, bool isHeld, Vec2 value)
        {
            var ray = point.Position - inside;
            sum += isHeld
                ? kelvin.StressOfForce(ray, value)
                : kelvin.StressOfDisplacement(ray, point.Normal, -value);
        }

        VisitBoundary(inside, Add);
        return sum;
    }

    private Vec2 ValueAt(int element, double xi)
    {
        Vec2 sum = default;
        for (int j = 0; j < body.Rule.Order; j++)
        {
            sum += body.Rule.Shape(j, xi) * values[element * body.Rule.Order + j];
        }

        return sum;
    }

    // Each point of a quadrature that suits a point inside, with its value times its weight.
    private void VisitBoundary(Vec2 inside, Visit visit)
    {
        List<BoundaryPoint> near = [];
        for (int element = 0; element < body.Elements.Length; element++)
        {
            bool isHeld = body.Elements[element].IsHeld;
            if (body.FindPointsNear(element, inside, near))
            {
                foreach (var point in near)
                {
                    visit(point, isHeld, point.Weight * ValueAt(element, point.Xi));
                }

                continue;
            }

            int node = element * body.Rule.Order;
            foreach (var point in body.NodesOf(element))
            {
                visit(point, isHeld, point.Weight * values[node++]);
            }
        }
    }
}

namespace GearCad.Kernel;

/// <summary>The core of a wheel or a ring, which can have circles of holes.</summary>
internal abstract class RoundCore(Body body, double deepestRadial) : Core(body, deepestRadial)
{
    private readonly List<RoundHole> roundHoles = [];

    protected void AddHoles(HoleCircle? circle, HolePattern pattern)
    {
        if (circle is null)
        {
            return;
        }

        Limits.HoleCount.Check(pattern.CountParameter, circle.Count);
        double diameter = Limits.Size.Check(pattern.DiameterParameter, circle.Diameter);
        double circleRadius = Limits.Size.Check(pattern.CircleParameter, circle.CircleDiameter) / 2;
        double holeRadius = diameter / 2 - Body.Allowance;
        CheckWall(
            holeRadius,
            pattern.DiameterParameter,
            $"the allowance closes the {pattern.Name} holes",
            "allowance"
        );
        ReserveBand(pattern, circleRadius, holeRadius);
        foreach (var center in pattern.Centers(circle))
        {
            RoundHole hole = new(pattern, center, holeRadius);
            CheckAgainstBore(hole);
            CheckAgainstOthers(hole);
            roundHoles.Add(hole);
            Add(new Hole(Contour.Hole(center, holeRadius), ThroughHub: circleRadius < HubRadius));
        }
    }

    /// <summary>
    /// Checks the walls on both sides of the band in which a circle of holes lies, and takes that
    /// band out of <see cref="Core.Free"/>.
    /// </summary>
    protected abstract void ReserveBand(
        HolePattern pattern,
        double circleRadius,
        double holeRadius
    );

    protected void CheckWallToRoot(HolePattern pattern, double holeRadius, double thickness)
    {
        CheckWall(
            thickness,
            pattern.CircleParameter,
            $"the {pattern.Name} holes reach the root diameter of {2 * Root:0.####} mm",
            pattern.DiameterParameter
        );
        Add(pattern.WallTo("the roots", holeRadius, thickness));
    }

    // A clockwise contour winds once backward round the points that it encloses.
    private static bool Encloses(Contour hole, Vec2 point)
    {
        // So fine that a point between an arc and its chords is too near the arc for a hole anyway.
        const int Steps = 256;

        double winding = 0;
        foreach (var segment in hole.Segments)
        {
            for (int i = 0; i < Steps; i++)
            {
                Vec2 from = segment.PointAt((double)i / Steps) - point;
                Vec2 to = segment.PointAt((i + 1.0) / Steps) - point;
                winding += from.AngleTo(to);
            }
        }

        return winding < -Math.PI;
    }

    private void CheckAgainstBore(RoundHole hole)
    {
        if (Bore is null)
        {
            return;
        }

        var pattern = hole.Pattern;
        double wall = Encloses(Bore, hole.Center) ? 0 : Bore.DistanceTo(hole.Center) - hole.Radius;
        CheckWall(
            wall,
            pattern.CircleParameter,
            $"the {pattern.Name} holes collide with the bore",
            pattern.DiameterParameter,
            "bore"
        );
        Add(pattern.WallTo("the bore", hole.Radius, wall, "bore"));
    }

    private void CheckAgainstOthers(RoundHole hole)
    {
        var pattern = hole.Pattern;
        string[] alternatives = [pattern.CountParameter, pattern.CircleParameter];
        foreach (var other in roundHoles)
        {
            string what =
                other.Pattern == pattern ? "each other" : $"the {other.Pattern.Name} holes";
            double wall = hole.Center.DistanceTo(other.Center) - hole.Radius - other.Radius;
            CheckWall(
                wall,
                pattern.DiameterParameter,
                $"the {pattern.Name} holes collide with {what}",
                alternatives
            );
            string neighbours = other.Pattern == pattern ? "their neighbours" : what;
            Add(pattern.WallTo(neighbours, hole.Radius, wall, pattern.CountParameter));
        }
    }

    private sealed record RoundHole(HolePattern Pattern, Vec2 Center, double Radius);
}

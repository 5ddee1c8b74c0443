namespace GearCad.Kernel;

/// <summary>
/// Rolls the tips of a rack or a mate through a gear whose undercut is filled. They have the gear's
/// addendum and the opposite shift, stand at the usual distance, and bear on the flank in question.
/// </summary>
internal sealed class MateTips(GearSpec spec, FilledUndercut filled)
{
    // Along the loop that a tip makes below the top of the fill, which has one deepest place.
    private const int LoopIntervals = 24;

    private GearSpec MateSpec =>
        spec with
        {
            Rack = spec.Rack.ForMate(),
            Shift = -spec.Shift,
            Backlash = 0,
            TipDiameter = null,
        };

    // How far a mate's corner is below the reference circle on the line of centres.
    private double Reach => spec.Module * (spec.Rack.Addendum - spec.Shift);

    /// <summary>
    /// How deep a rack's tips dig in, along the circle, in mm; 0 where they clear.
    /// </summary>
    public double RackDepth() => Depth(() => RackBar.Generate(MateSpec).Tooth, curvature: 0);

    /// <summary>
    /// The fewest teeth of a mate that digs deeper than a tolerance; null if none does.
    /// </summary>
    public int? FewestTouching(double tolerance)
    {
        bool Touches(int teeth)
        {
            var mate = MateSpec with { Teeth = teeth };
            return Depth(() => Gear.Generate(mate).Tooth, 1 / mate.Radius) > tolerance;
        }

        // The larger the mate, the wider its tips swing.
        int clear = (int)Limits.Teeth.Least - 1;
        int touching = (int)Limits.Teeth.Most;
        if (!Touches(touching))
        {
            return null;
        }

        while (touching - clear > 1)
        {
            int middle = (clear + touching) / 2;
            if (Touches(middle))
            {
                touching = middle;
            }
            else
            {
                clear = middle;
            }
        }

        return touching;
    }

    // A mate that cannot be cut touches nothing.
    private double Depth(Func<Tooth> generate, double curvature)
    {
        Tooth mate;
        try
        {
            mate = generate();
        }
        catch (DesignException)
        {
            return 0;
        }

        // From the middle of the mate's space to its corner, along its reference circle.
        double ToCorner(Flank flank)
        {
            double across = mate.Frame.Pitch / 2 - flank.Across(flank.Top);
            return across * (mate.Frame.ReferenceRadius ?? 1) - spec.Backlash / 4;
        }

        return Math.Max(
            Depth(filled.Tooth.Right, ToCorner(mate.Right), curvature),
            Depth(filled.Tooth.Left, ToCorner(mate.Left), curvature)
        );
    }

    private double Depth(Flank flank, double toCorner, double curvature)
    {
        double AboveFill(double roll) => Corner(roll, curvature).Length - filled.Radii.Most;
        double Clearance(double roll)
        {
            var corner = Corner(roll, curvature);
            double across = corner.Angle - (roll - toCorner) / spec.Radius;
            return (across - flank.Across(corner.Length)) * corner.Length;
        }

        if (AboveFill(0) >= 0)
        {
            return 0;
        }

        // The corner has left the fill before either gear has made a quarter turn.
        double quarterTurn = Math.PI / 2 / Math.Max(curvature, 1 / spec.Radius);
        double farthest = Roots.Between(AboveFill, 0, quarterTurn);
        return Math.Max(0, -Roots.Least(Clearance, -farthest, farthest, LoopIntervals).Value);
    }

    // The corner when it has rolled so far from the line of centres, which is +X from the gear's
    // axis.
    private Vec2 Corner(double roll, double curvature)
    {
        if (curvature == 0)
        {
            return new(spec.Radius - Reach, roll);
        }

        var spoke = Vec2.Polar(1 / curvature + Reach, roll * curvature);
        return new(spec.Radius + 1 / curvature - spoke.X, spoke.Y);
    }
}

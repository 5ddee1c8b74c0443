namespace GearCad.Kernel;

/// <summary>
/// What a body does to the generated tooth: the tip's round or chamfer, then the allowance.
/// </summary>
internal static class ToothFinish
{
    // These are shares of the tooth's depth. The largest round is found by iteration, and may fall
    // short of the true one by this.
    private const double RoundSlack = 1e-6;

    // A smaller chamfer would be lost in rounding.
    private const double SmallestChamfer = 1e-7;

    // As a share of the face width. The chamfers of the two faces must leave some flank between
    // them.
    private const double LargestEndChamfer = 0.45;

    /// <summary>
    /// The tooth as it is to be made, or a refusal. The end chamfer is checked here but left to the
    /// mesh and the solid.
    /// </summary>
    public static Tooth Apply(Tooth tooth, Body body)
    {
        double round = Limits.Gap.Check("tip-round", body.TipRound);
        double chamfer = Limits.Gap.Check("tip-chamfer", body.TipChamfer);
        double allowance = Limits.Allowance.Check("allowance", body.Allowance);
        if (round > 0 && chamfer > 0)
        {
            throw new DesignException("tip-chamfer", $"a tip takes a round or a chamfer, not both")
            {
                Near = 0,
            };
        }

        if (round > 0)
        {
            tooth = WithTipRound(tooth, round);
        }

        if (chamfer > 0)
        {
            tooth = WithTipChamfer(tooth, chamfer);
        }

        if (allowance != 0)
        {
            tooth =
                allowance > 0 ? Grown(tooth, allowance) : Shrunk(tooth, -allowance, "allowance");
        }

        CheckEndChamfer(tooth, body);
        return tooth;
    }

    private static double DepthOf(Tooth tooth) => tooth.TipRadial - tooth.RootRadial;

    private static Tooth WithTipRound(Tooth tooth, double radius)
    {
        double depth = DepthOf(tooth);
        double largest = tooth.LargestRound(Math.Min(radius, depth / 2));
        bool fits = radius <= largest + RoundSlack * depth;
        if (fits && tooth.Rounded(largest) is { } rounded)
        {
            return rounded;
        }

        throw new DesignException(
            "tip-round",
            $"the largest round that fits the tip is {largest:most} mm"
        )
        {
            Near = largest,
        };
    }

    // A chamfer must leave some tip land, and two thirds of the tooth's depth.
    private static Tooth WithTipChamfer(Tooth tooth, double size)
    {
        double depth = DepthOf(tooth);
        double largest = Math.Min((tooth.TipThickness - Limits.Shortest) / 2, depth / 3);
        if (size <= largest && tooth.Chamfered(Math.Max(size, SmallestChamfer * depth)) is { } cut)
        {
            return cut;
        }

        throw new DesignException(
            "tip-chamfer",
            $"the largest chamfer that fits the tip is {largest:most} mm"
        )
        {
            Near = largest,
        };
    }

    private static void CheckEndChamfer(Tooth tooth, Body body)
    {
        double size = Limits.Gap.Check("end-chamfer", body.EndChamfer);
        if (size == 0)
        {
            return;
        }

        double largest = LargestEndChamfer * body.Width;
        if (size > largest)
        {
            throw new DesignException(
                "end-chamfer",
                $"it can be at most {LargestEndChamfer} of the face width, {largest:most} mm"
            )
            {
                Near = largest,
            };
        }

        // The section at each face must still be a tooth.
        Shrunk(tooth, size, "end-chamfer");
    }

    private static Tooth Grown(Tooth tooth, double distance)
    {
        double highestRoot = tooth.RootRadial + distance + DepthOf(tooth) / 3;
        if (Offset(tooth, distance) is { } grown && grown.RootRadial < highestRoot)
        {
            return grown;
        }

        throw new DesignException("allowance", $"it closes more than a third of the tooth space");
    }

    private static Tooth Shrunk(Tooth tooth, double distance, string parameter)
    {
        double lowestTip = tooth.TipRadial - distance - DepthOf(tooth) / 4;
        if (
            Offset(tooth, -distance) is { Severed: false } shrunk
            && shrunk.TipRadial > lowestTip
            && shrunk.Neck() >= Limits.Shortest
        )
        {
            return shrunk;
        }

        throw new DesignException(
            parameter,
            $"it cuts through the tooth, or takes over a quarter off its height"
        );
    }

    // Null where nothing like a tooth would be left, or its root would reach the axis.
    private static Tooth? Offset(Tooth tooth, double distance)
    {
        bool withinDepth = Math.Abs(distance) < DepthOf(tooth);
        bool clearsAxis = tooth.Frame.Scale(tooth.RootRadial + distance) > Limits.Shortest;
        return withinDepth && clearsAxis ? tooth.Offset(distance) : null;
    }
}

namespace GearCad.Kernel;

/// <summary>
/// What a body does to the generated tooth: the tip's round or chamfer, then the allowance.
/// </summary>
internal static class ToothFinish
{
    /// <summary>
    /// The tooth as it is to be made, or a refusal. The end chamfer is checked here but left to the
    /// mesh.
    /// </summary>
    public static Tooth Apply(Tooth tooth, Body body)
    {
        double round = Limits.Gap.Check("tip-round", body.TipRound);
        double chamfer = Limits.Gap.Check("tip-chamfer", body.TipChamfer);
        double allowance = Limits.Allowance.Check("allowance", body.Allowance);
        double height = tooth.TipRadial - tooth.RootRadial;
        if (round > 0 && chamfer > 0)
        {
            throw new DesignException("tip-chamfer", $"a tip takes a round or a chamfer, not both")
            {
                Near = 0,
            };
        }

        if (round > 0)
        {
            double largest = tooth.LargestRound(Math.Min(round, height / 2));
            tooth = (round <= largest + 1e-6 * height ? tooth.Rounded(largest) : null)
                ?? throw new DesignException(
                    "tip-round",
                    $"the largest round that fits the tip is {largest:0.####} mm"
                )
                {
                    Near = largest,
                };
        }

        if (chamfer > 0)
        {
            double largest = Math.Min((tooth.TipThickness - Limits.Shortest) / 2, height / 3);
            tooth = (chamfer <= largest ? tooth.Chamfered(Math.Max(chamfer, 1e-7 * height)) : null)
                ?? throw new DesignException(
                    "tip-chamfer",
                    $"the largest chamfer that fits the tip is {largest:0.####} mm"
                )
                {
                    Near = largest,
                };
        }

        var finished = Offset(tooth, allowance, "allowance");
        if (Limits.Gap.Check("end-chamfer", body.EndChamfer) > 0)
        {
            if (body.EndChamfer > 0.45 * body.Width)
            {
                throw new DesignException(
                    "end-chamfer",
                    $"it can be at most 0.45 of the face width, {0.45 * body.Width:0.####} mm"
                )
                {
                    Near = 0.45 * body.Width,
                };
            }

            Offset(finished, -body.EndChamfer, "end-chamfer");
        }

        return finished;
    }

    private static Tooth Offset(Tooth tooth, double distance, string parameter)
    {
        if (distance == 0)
        {
            return tooth;
        }

        double height = tooth.TipRadial - tooth.RootRadial;
        var moved =
            Math.Abs(distance) < height
            && tooth.Frame.Scale(tooth.RootRadial + distance) > Limits.Shortest
                ? tooth.Offset(distance)
                : null;
        if (distance > 0)
        {
            return moved is not null && moved.RootRadial < tooth.RootRadial + distance + height / 3
                ? moved
                : throw new DesignException(
                    parameter,
                    $"it closes more than a third of the tooth space"
                );
        }

        return
            moved is { Severed: false }
            && moved.TipRadial > tooth.TipRadial + distance - height / 4
            && moved.Neck() >= Limits.Shortest
            ? moved
            : throw new DesignException(
                parameter,
                $"it cuts through the tooth, or takes over a quarter off its height"
            );
    }
}

namespace GearCad.Analysis;

/// <summary>How finely a life is worked out.</summary>
/// <param name="Steps">
/// The steps to the wear limit. They start small, because a sharp tip wears fast at first.
/// </param>
/// <param name="Intervals">
/// The intervals between the points on each smooth piece of the flank.
/// </param>
internal readonly record struct WearGrid(int Steps, int Intervals)
{
    public static WearGrid Usual => new(60, 32);
}

/// <summary>A flank at one moment of its life.</summary>
/// <param name="Exposure">
/// The revolutions so far times the wear coefficient, in mm³/W. It ranks lives where the
/// coefficient is not known.
/// </param>
/// <param name="Flank">The working flank.</param>
internal sealed record WearStep(double Exposure, WearingFlank Flank)
{
    /// <summary>The deepest wear, in mm.</summary>
    public double Depth => Flank.Depths.Max();
}

/// <summary>
/// The wear model of Andrienko, Ustinenko and Protasov: once a revolution a bush slides over every
/// point of the working flank, which recedes in proportion to the power of friction there. Each
/// step takes many revolutions.
/// </summary>
internal static class WearHistory
{
    /// <summary>
    /// A hollow that fits the bush stops wearing. This share of the bush's curvature keeps rounding
    /// from making it tighter.
    /// </summary>
    private const double ClosestFit = 1e-4;

    /// <summary>
    /// The greatest pressure angle at the tip, in degrees. The force T/(r·cos α) has no bound at
    /// 90°, and wear leads there.
    /// </summary>
    private const double MostOblique = 80;

    /// <summary>
    /// The deepest wear that can be followed, in mm. Beyond it the tip is soon down at the pitch
    /// circle, and no tooth is left.
    /// </summary>
    public static double Deepest(Sprocket sprocket) => 0.3 * sprocket.Height;

    /// <summary>The flank from new, in the first step, to the wear limit, in the last.</summary>
    /// <param name="sprocket">The teeth.</param>
    /// <param name="width">Their width, in mm.</param>
    /// <param name="duty">Their work.</param>
    /// <param name="limit">The deepest wear at the end, in mm.</param>
    /// <param name="grid">How finely to work.</param>
    /// <param name="blame">The parameter that gave the limit.</param>
    /// <exception cref="DesignException">
    /// The tip is too oblique to drive, or the tooth is worn away before the limit.
    /// </exception>
    public static List<WearStep> Of(
        Sprocket sprocket,
        double width,
        WearDuty duty,
        double limit,
        WearGrid grid,
        string blame = "wear-limit"
    )
    {
        var head = sprocket.Tooth.Right.Head;
        if (Angles.Degrees(head.Position.AngleTo(head.Tangent)) is > MostOblique and var angle)
        {
            throw new DesignException(
                "tip-diameter",
                $"the flank turns over to a pressure angle of {angle:0.#}° at the tip, where a bush cannot drive it",
                "roller-diameter"
            );
        }

        if (limit > Deepest(sprocket))
        {
            throw new DesignException(
                blame,
                $"a tooth {sprocket.Height:0.###} mm high can be followed through {Deepest(sprocket):0.###} mm of wear at most"
            )
            {
                Near = Deepest(sprocket),
            };
        }

        var chain = sprocket.Spec.Chain;
        double bush = 2 / chain.RollerDiameter;
        double[] Ease(WearingFlank flank) =>
            [
                .. Enumerable
                    .Range(0, flank.Count)
                    .Select(flank.At)
                    .Select(point =>
                    {
                        double bend = Math.Max(point.Curvature + bush, ClosestFit * bush);
                        return duty.At(
                                point with
                                {
                                    Turn = bend - bush,
                                },
                                flank.Pole,
                                chain,
                                width
                            ).FrictionPower / bend;
                    }),
            ];

        List<WearStep> steps = [new(0, WearingFlank.Of(sprocket, grid.Intervals))];
        for (int i = 1; i <= grid.Steps; i++)
        {
            double goal = limit * Math.Pow((double)i / grid.Steps, 1.5);
            var last = steps[^1];
            var guess = Advance(last, Ease(last.Flank), bush, goal);
            steps.Add(
                (guess is null ? null : Advance(last, Ease(guess.Flank), bush, goal))
                    ?? throw new DesignException(
                        blame,
                        $"the flank is worn out of shape after {last.Depth:0.###} mm"
                    )
                    {
                        Near = last.Depth,
                    }
            );
        }

        return steps;
    }

    /// <summary>
    /// The contact along the working flank of a new sprocket, from foot to tip, with its exact
    /// curvature.
    /// </summary>
    public static BushContact[] Contacts(
        Sprocket sprocket,
        double width,
        WearDuty duty,
        int intervals
    )
    {
        var (below, above) = WearingFlank.Sides(sprocket);
        var pole = above[0].At(0).Position;
        return
        [
            .. below
                .Concat(above)
                .SelectMany(piece =>
                    Enumerable.Range(0, intervals + 1).Select(i => piece.At((double)i / intervals))
                )
                .Select(point => duty.At(point, pole, sprocket.Spec.Chain, width)),
        ];
    }

    // The step whose deepest wear is the goal, or null where there is none.
    private static WearStep? Advance(WearStep from, double[] ease, double bush, double goal)
    {
        var after = from.Flank.Wear(ease, bush);
        double Excess(double exposure) => after(exposure).Depths.Max() - goal;
        double enough = (goal - from.Depth) / (bush * ease.Max());
        for (int trial = 0; trial < 40 && Excess(enough) < 0; trial++)
        {
            enough *= 2;
        }

        if (!Array.TrueForAll(ease, double.IsFinite) || Excess(enough) < 0)
        {
            return null;
        }

        double span = enough * Roots.Between(share => Excess(share * enough), 0, 1);
        return new(from.Exposure + span, after(span));
    }
}

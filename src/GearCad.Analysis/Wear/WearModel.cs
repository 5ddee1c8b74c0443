namespace GearCad.Analysis;

/// <summary>How finely a life is worked out.</summary>
/// <param name="Steps">The steps to the wear limit.</param>
/// <param name="Intervals">
/// The intervals between the points on each smooth piece of the flank.
/// </param>
internal readonly record struct WearGrid(int Steps, int Intervals)
{
    /// <summary>A grid twice as fine changes a life by under 0.2 %.</summary>
    public static WearGrid Usual => new(60, 32);
}

/// <summary>A flank at one moment of its life.</summary>
/// <param name="Exposure">
/// The revolutions so far times the wear coefficient, in mm³/W. It ranks lives where the
/// coefficient is not known.
/// </param>
/// <param name="Flank">The working flank.</param>
internal sealed record WearState(double Exposure, WearingFlank Flank)
{
    /// <summary>The deepest wear, in mm.</summary>
    public double Depth => Flank.Depth;
}

/// <summary>
/// The wear model of Andrienko, Ustinenko and Protasov: once a revolution a bush slides over every
/// point of the working flank, which recedes in proportion to the power of friction there. Each
/// step takes many revolutions.
/// </summary>
/// <param name="Sprocket">The teeth.</param>
/// <param name="Width">Their width, in mm.</param>
/// <param name="Duty">Their work.</param>
internal sealed record WearModel(Sprocket Sprocket, double Width, WearDuty Duty)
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
    /// The deepest wear that can be followed, in heights of the tooth. Beyond it the tip is soon
    /// down at the pitch circle, and no tooth is left.
    /// </summary>
    private const double DeepestShare = 0.3;

    /// <summary>
    /// The depth grows as this power of the step's number. The steps start small, because a sharp
    /// tip wears fast at first.
    /// </summary>
    private const double StepGrowth = 1.5;

    /// <summary>
    /// A flank that falls short of a depth after so many doublings of the exposure has stopped
    /// wearing.
    /// </summary>
    private const int MostDoublings = 40;

    public WearGrid Grid { get; init; } = WearGrid.Usual;

    private RollerChain Chain => Sprocket.Spec.Chain;

    private double BushCurvature => 2 / Chain.RollerDiameter;

    /// <summary>The deepest wear that can be followed, in mm.</summary>
    public static double Deepest(Sprocket sprocket) => DeepestShare * sprocket.ToothHeight;

    /// <summary>The flank from new, in the first state, to a wear limit, in the last.</summary>
    /// <param name="limit">The deepest wear at the end, in mm.</param>
    /// <param name="blame">The parameter that gave the limit.</param>
    /// <exception cref="DesignException">
    /// The tip is too oblique to drive, or the tooth is worn away before the limit.
    /// </exception>
    public List<WearState> History(double limit, string blame = "wear-limit")
    {
        CheckTip();
        CheckDepth(limit, blame);
        List<WearState> states =
        [
            new(0, WearingFlank.Of(WorkingFlank.Of(Sprocket), Grid.Intervals)),
        ];
        for (int i = 1; i <= Grid.Steps; i++)
        {
            double depth = limit * Math.Pow((double)i / Grid.Steps, StepGrowth);
            var last = states[^1];
            states.Add(Step(last, depth) ?? throw OutOfShape(last, blame));
        }

        return states;
    }

    /// <summary>
    /// The contact along the new working flank, from foot to tip, with its exact curvature.
    /// </summary>
    public BushContact[] Contacts(int intervals)
    {
        var flank = WorkingFlank.Of(Sprocket);
        var pole = flank.Pole;
        var points = flank.Sample(intervals, count: intervals + 1);
        return [.. points.Select(point => Duty.At(point, pole, Chain, Width))];
    }

    private static DesignException OutOfShape(WearState last, string blame) =>
        new(blame, $"the flank is worn out of shape after {last.Depth:0.###} mm")
        {
            Near = last.Depth,
        };

    private void CheckTip()
    {
        double angle = Sprocket.PressureAngleAt(Sprocket.Tooth.Right.Head);
        if (angle > MostOblique)
        {
            throw new DesignException(
                "tip-diameter",
                $"the flank turns over to a pressure angle of {angle:0.#}° at the tip, "
                    + $"where a bush cannot drive it",
                "roller-diameter"
            );
        }
    }

    private void CheckDepth(double limit, string blame)
    {
        double deepest = Deepest(Sprocket);
        if (limit > deepest)
        {
            Sentence cause =
                $"a tooth {Sprocket.ToothHeight:0.###} mm high can be followed "
                + $"through {deepest:most 0.###} mm of wear at most";
            throw new DesignException(blame, cause) { Near = deepest };
        }
    }

    // A first guess with the mobilities at the start, and then the step with those of the guess.
    private WearState? Step(WearState from, double depth)
    {
        var guess = Advance(from, Mobilities(from.Flank), depth);
        return guess is null ? null : Advance(from, Mobilities(guess.Flank), depth);
    }

    // Each point's friction power over its relative curvature.
    private double[] Mobilities(WearingFlank flank)
    {
        double bush = BushCurvature;
        var pole = flank.Pole;
        double[] mobilities = new double[flank.Count];
        for (int i = 0; i < flank.Count; i++)
        {
            var point = flank.At(i);
            double relativeCurvature = Math.Max(point.Curvature + bush, ClosestFit * bush);
            var admitted = point with { Turn = relativeCurvature - bush };
            mobilities[i] =
                Duty.WearRate(Duty.At(admitted, pole, Chain, Width)) / relativeCurvature;
        }

        return mobilities;
    }

    // The state whose deepest wear is the given depth, or null where there is none.
    private WearState? Advance(WearState from, double[] mobilities, double depth)
    {
        ImplicitWear wear = new(from.Flank, mobilities, BushCurvature);
        double Excess(double exposure) => wear.After(exposure).Depth - depth;

        // The search starts from what a straight flank would need.
        double enough = (depth - from.Depth) / (BushCurvature * mobilities.Max());
        for (int i = 0; i < MostDoublings && Excess(enough) < 0; i++)
        {
            enough *= 2;
        }

        if (!Array.TrueForAll(mobilities, double.IsFinite) || Excess(enough) < 0)
        {
            return null;
        }

        double needed = enough * Roots.Between(share => Excess(share * enough), 0, 1);
        return new(from.Exposure + needed, wear.After(needed));
    }
}

namespace GearCad.Analysis;

/// <summary>
/// Fits shifts and a helix angle to measurements, by Gauss and Newton's weighted least squares.
/// Each unknown has a normal prior, and the cost has Laplace's term for the share of that prior
/// which the measurements leave open. So a shift, which can be made to fit anything, must earn its
/// place.
/// </summary>
internal sealed class GearFitter(GearMeasurements measured)
{
    // The shifts that are met, in modules: their mean on a pinion, and their standard deviation.
    private const double MeanShift = 0.2;
    private const double ShiftSpread = 0.45;

    // Standard deviations in degrees: of a drawing's helix angle, of a protractor's, and of a prior
    // that is wide enough to leave the matter to those.
    private const double ExactHelixError = 0.05;
    private const double RoughHelixError = 1.2;
    private const double HelixSpread = 20;

    // The readings are nearly linear in the unknowns, so the steps mostly settle which side of its
    // nominal value each lies on. Steps are in standard deviations of the priors.
    private const int MostSteps = 40;
    private const double SlopeStep = 1e-5;

    // After these a step that makes matters worse is halved, or the fit could swing between sides.
    private const int FreeSteps = 2;

    // A fit that still promises no better than this, after so many steps, is given up.
    private const int TrialSteps = 4;
    private const double HopelessTotal = 60;

    // A step that would take less than this off the cost is not worth making.
    private const double SettledGain = 0.002;

    // A round value is taken if it adds less than this to the squares.
    private const double RoundingSquares = 0.5;

    /// <summary>More decimals than these, of a value in modules or degrees, are rounding.</summary>
    public const int Decimals = 6;

    private static readonly double[] ShiftSteps = [0.1, 0.05, 0.01, 0.001, 0.0001];
    private static readonly double[] HelixSteps = [5, 1, 0.5, 0.1, 0.01, 0.001];

    private readonly List<(Measurement What, double Value)> lengths = measured.Lengths();

    private bool IsHelical => measured.RoughHelixAngle != 0;

    public GearFit Fit(Hypothesis hypothesis) => Fit(hypothesis, PriorOf(hypothesis));

    /// <summary>The fit with the roundest values that suit the measurements as well.</summary>
    public GearFit Rounded(GearFit fit)
    {
        var prior = PriorOf(fit.Hypothesis);
        var rounded = fit;
        void Pin(IEnumerable<Prior> choices)
        {
            double most = rounded.Squares + RoundingSquares;
            foreach (var choice in choices)
            {
                var tried = Fit(fit.Hypothesis, choice);
                if (tried.Squares <= most)
                {
                    (prior, rounded) = (choice, tried);
                    return;
                }
            }
        }

        // An angle that was given stays as it is, unless the lengths speak against it.
        var angles = RoundValues(fit.Unknowns.HelixAngle, HelixSteps);
        Pin(
            (measured.HelixAngle is { } given ? angles.Prepend(given) : angles).Select(
                prior.WithHelix
            )
        );
        Pin(RoundValues(rounded.Unknowns.Shift, ShiftSteps).Select(prior.WithShift));
        Pin(RoundValues(rounded.Unknowns.MateShift, ShiftSteps).Select(prior.WithMateShift));

        var (shift, mateShift, helix) = rounded.Unknowns;
        double tidyHelix = helix == measured.HelixAngle ? helix : Tidy(helix);
        return rounded with
        {
            Unknowns = new(Tidy(shift), Tidy(mateShift), tidyHelix),
            Cost = fit.Cost,
        };
    }

    // Adding zero turns −0 into 0.
    private static double Tidy(double value) => Math.Round(value, Decimals) + 0.0;

    private static IEnumerable<double> RoundValues(double value, double[] steps) =>
        steps.Select(step => step * Math.Round(value / step));

    private Prior PriorOf(Hypothesis hypothesis)
    {
        double pinionSide = Math.Sign((measured.MateTeeth ?? int.MaxValue) - measured.Teeth);
        double balanced = pinionSide * MeanShift;
        Unknowns mate = new(0, measured.MateTeeth is null ? 0 : ShiftSpread, 0);
        Prior prior = hypothesis.Shifting switch
        {
            Shifting.None => default,
            Shifting.Balanced => new(
                new(balanced, -balanced, 0),
                new(ShiftSpread, -ShiftSpread, 0)
            ),
            Shifting.MateOnly => new(new(0, MeanShift, 0), Mate: mate),
            _ => new(new(MeanShift, MeanShift, 0), new(ShiftSpread, 0, 0), mate),
        };
        return prior with
        {
            Mean = prior.Mean with { HelixAngle = measured.RoughHelixAngle },
            Helix = new(0, 0, IsHelical ? HelixSpread : 0),
        };
    }

    private GearFit Fit(Hypothesis hypothesis, Prior prior)
    {
        var equations = Linearised(hypothesis, prior, default);
        double share = 1;
        for (int i = 0; i < MostSteps; i++)
        {
            var step = equations.Solve();
            double gain = equations.Gain(step);
            bool isHopeless = i >= TrialSteps && equations.Total - gain > HopelessTotal;
            if (share * gain < SettledGain || isHopeless)
            {
                break;
            }

            var next = Linearised(hypothesis, prior, equations.Place + share * step);
            bool isTaken = i < FreeSteps || next.Total < equations.Total;
            equations = isTaken ? next : equations;
            share = isTaken ? 1 : share / 2;
        }

        // The width of the helix's prior is the same for all, and its error's is in the rarity.
        double openHelix = prior.Helix == default ? 1 : HelixError(hypothesis) / HelixSpread;
        double narrowing = Math.Log(equations.Determinant * openHelix * openHelix);
        double cost = hypothesis.Rarity + equations.Total + narrowing;
        return new(hypothesis, prior.At(equations.Place), equations.Squares, equations.Worst, cost);
    }

    private static double HelixError(Hypothesis hypothesis) =>
        hypothesis.RoughHelix ? RoughHelixError : ExactHelixError;

    private NormalEquations Linearised(Hypothesis hypothesis, Prior prior, Vec3 place)
    {
        var unknowns = prior.At(place);
        NominalGear gear = new(measured, hypothesis, unknowns);
        NominalGear? Moved(Unknowns spread) =>
            spread == default ? null : new(measured, hypothesis, unknowns.Plus(SlopeStep, spread));
        var byShift = Moved(prior.Shift);
        var byMate = Moved(prior.Mate);
        var byHelix = Moved(prior.Helix);

        NormalEquations equations = new(place);
        void Add(Measurement? what, double value, Scatter scatter)
        {
            double expected = Reads(gear, what);
            double Slope(NominalGear? moved) =>
                moved is { } other ? (Reads(other, what) - expected) / SlopeStep : 0;
            Vec3 slopes = new(Slope(byShift), Slope(byMate), Slope(byHelix));
            equations.Add(slopes, value - expected, scatter.Toward(value - expected));
        }

        foreach (var (what, value) in lengths)
        {
            Add(what, value, Scatter.Of(what, gear, hypothesis.Condition, measured.Accuracy));
        }

        if (IsHelical)
        {
            Add(
                null,
                measured.RoughHelixAngle,
                new(HelixError(hypothesis), HelixError(hypothesis))
            );
        }

        return equations;
    }

    // A length, or for null the helix angle where it was measured.
    private double Reads(in NominalGear gear, Measurement? what)
    {
        if (what is { } length)
        {
            return gear.Reads(length);
        }

        return measured.TipHelixAngle is null ? gear.HelixAngle : gear.TipHelixAngle;
    }

    /// <summary>
    /// The unknowns' mean, and one standard deviation in each of three independent directions. A
    /// direction that is not free is zero.
    /// </summary>
    private readonly record struct Prior(
        Unknowns Mean,
        Unknowns Shift = default,
        Unknowns Mate = default,
        Unknowns Helix = default
    )
    {
        public Unknowns At(Vec3 place) =>
            Mean.Plus(place.X, Shift).Plus(place.Y, Mate).Plus(place.Z, Helix);

        public Prior WithHelix(double angle) =>
            this with
            {
                Mean = Mean with { HelixAngle = angle },
                Helix = default,
            };

        public Prior WithShift(double shift) =>
            Shift == default
                ? this
                : this with
                {
                    Mean = Mean.Plus((shift - Mean.Shift) / Shift.Shift, Shift),
                    Shift = default,
                };

        public Prior WithMateShift(double shift) =>
            Mate == default
                ? this
                : this with
                {
                    Mean = Mean with { MateShift = shift },
                    Mate = default,
                };
    }
}

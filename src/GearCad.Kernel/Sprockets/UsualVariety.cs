namespace GearCad.Kernel;

/// <summary>Chooses k for an <see cref="EvoluteForm"/> that has none.</summary>
internal static class UsualVariety
{
    // The candidates are −p/20, −2p/20, … −2p. At the last the flank is all but straight.
    private const int StepsPerPitch = 20;
    private const int LastStep = 40;

    /// <summary>
    /// Where no candidate gives a tooth, the refusal describes this one: −0.4 p, of the size that
    /// suits the standard chains.
    /// </summary>
    private const int TypicalStep = 8;

    /// <summary>Rounding to this many decimals gives a k that people can type again.</summary>
    private const int Decimals = 9;

    /// <summary>
    /// The first candidate whose tooth can be built to its full height, or else the one with the
    /// tallest tooth.
    /// </summary>
    public static double For(SprocketSpec spec)
    {
        double Candidate(int step) =>
            Math.Round(-step * spec.Chain.Pitch / StepsPerPitch, Decimals);

        double wanted = spec.TipDiameter ?? spec.UsualTipDiameter;
        double best = Candidate(TypicalStep);
        double tallest = 0;
        for (int step = 1; step <= LastStep && tallest < wanted - Sprocket.Rounding; step++)
        {
            double tip = TipDiameterReached(spec, Candidate(step), wanted);
            if (tip > tallest)
            {
                best = Candidate(step);
                tallest = tip;
            }
        }

        return best;
    }

    // Zero where there is no such tooth.
    private static double TipDiameterReached(SprocketSpec spec, double variety, double wanted)
    {
        var form = (EvoluteForm)spec.Form with { Variety = variety };
        try
        {
            var trial = spec with { Form = form, TipDiameter = null };
            return 2 * SprocketTooth.Cut(trial, wanted).Tooth.TipRadial;
        }
        catch (DesignException)
        {
            return 0;
        }
    }
}

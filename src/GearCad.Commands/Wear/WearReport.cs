namespace GearCad.Commands;

/// <summary>The figures of a sprocket's wear.</summary>
internal static class WearReport
{
    private const string Mm = Units.Millimetres;

    // Tables short enough to read on a terminal.
    private const int RankedRows = 10;
    private const int IntervalsPerPiece = 6;

    /// <summary>Two points of the flank that agree to this many decimals are one row.</summary>
    private const int SameRowDecimals = 6;

    public static Report AddWear(this Report report, SprocketWear wear, ElasticRoot? root)
    {
        var life = wear.Life;
        return report
            .Add("width", "Face width", wear.Width, Mm)
            .AddDuty(wear.Spec)
            .AddFriction(wear.Spec.Friction)
            .Add("peakSlidingSpeed", "Peak sliding speed", life.PeakSlidingSpeed, "m/s")
            .Add("peakContactStress", "Peak Hertz pressure", life.PeakPressure, DutyInput.Stress)
            .AddElastic(root)
            .Add("wearLimit", "Wear limit", wear.Limit, Mm)
            .Add("relativeLife", "Life relative to ISO 606", life.Relative)
            .Add("wearLaw", "Wear law", wear.Spec.Law == WearLaw.Printed ? "printed" : "linear")
            .Add("relativeLives", "Relative life by each law", LivesByLaw(wear))
            .Add("life", "Life", wear.Coefficient is null ? null : LifeInHours(wear))
            .Add("flank", "Along the new flank", [.. DistinctContacts(life).Select(ContactRow)])
            .Add("steps", null, [.. life.Steps.Select(StepRow)]);
    }

    /// <summary>Adds the best of a sweep and the next few; in JSON, every trial too.</summary>
    public static Report AddSweep(this Report report, SprocketWear wear) =>
        report.Add("sweep", "Sweep", wear.Sweep is { } sweep ? Summary(wear, sweep) : null);

    private static Report AddDuty(this Report report, SprocketWearSpec spec)
    {
        var elasticity = spec.Material.Elasticity;
        return report
            .Add("torque", "Torque", spec.Torque, WearInput.Torque.Unit)
            .Add("speed", "Speed", spec.Speed, WearInput.Speed.Unit)
            .Add("elasticModulus", "Elastic modulus", elasticity.Modulus, DutyInput.Stress)
            .Add("poissonRatio", "Poisson's ratio", elasticity.PoissonRatio);
    }

    private static Report AddFriction(this Report report, FrictionLaw law)
    {
        var constant = law as ConstantFriction;
        var formula = law as DrozdovFriction;
        return report
            .Add("slidingFriction", "Sliding friction", constant?.Coefficient)
            .Add("maxFriction", "Cap on Drozdov's friction", formula?.Cap)
            .Add("hardness", "Hardness", formula?.Hardness, WearInput.Hardness.Unit)
            .Add("roughness", "Roughness", formula?.Roughness, WearInput.Roughness.Unit)
            .Add("viscosity", "Viscosity", formula?.Viscosity, WearInput.Viscosity.Unit);
    }

    private static Report LivesByLaw(SprocketWear wear) =>
        new Report()
            .Add("linear", "Linear", wear.RelativeLifeBy(WearLaw.Linear))
            .Add("printed", "As printed", wear.RelativeLifeBy(WearLaw.Printed));

    private static Report LifeInHours(SprocketWear wear)
    {
        string unit = WearInput.WearCoefficient.Unit;
        string basis = wear.Spec.Measurement is { } measured
            ? Invariant($"{measured.Depth:0.####} mm measured after {measured.Hours:0.###} h")
            : "the given wear coefficient";
        return new Report()
            .Add("hours", "Hours", wear.Life.Hours, "h")
            .Add("revolutions", "Revolutions", wear.Life.Revolutions)
            .Add("standardHours", "Hours of the ISO 606 tooth", wear.Standard.Hours, "h")
            .Add("wearCoefficient", "Wear coefficient", wear.Coefficient, unit)
            .Add("basis", "Rests on", basis);
    }

    // The point on the pitch circle ends one piece of the flank and starts the next.
    private static IEnumerable<BushContact> DistinctContacts(SprocketLife life)
    {
        static double Rounded(double value) => Math.Round(value, SameRowDecimals);
        return life.SampleContacts(IntervalsPerPiece)
            .DistinctBy(contact => (Rounded(contact.Position.Length), Rounded(contact.Curvature)));
    }

    private static Report ContactRow(BushContact contact) =>
        new Report()
            .Add("diameter", "Diameter", 2 * contact.Position.Length, Mm)
            .Add("slidingSpeed", "Sliding speed", contact.SlidingSpeed, "m/s")
            .Add("curvature", "Curvature", contact.Curvature, "1/mm")
            .Add("contactStress", "Hertz pressure", contact.Pressure, DutyInput.Stress)
            .Add("friction", "Friction", contact.Friction);

    private static Report StepRow(WearStep step) =>
        new Report()
            .Add("wear", null, step.Depth, Mm)
            .Add("relativeLife", null, step.RelativeTime)
            .Add("hours", null, step.Hours, "h");

    private static Report Summary(SprocketWear wear, WearSweep sweep)
    {
        Report Row(WearTrial trial) => TrialRow(wear, trial);
        Report[] ranked = [.. sweep.Ranking.Take(RankedRows).Select(Row)];
        return new Report()
            .Add("tried", "Tried", sweep.Trials.Count)
            .Add("passed", "Pass the checks", sweep.Ranking.Count)
            .Add("best", "longest life", ranked.FirstOrDefault())
            .Add("ranking", "The longest lives that pass the checks", ranked)
            .Add("trials", null, [.. sweep.Trials.Select(Row)]);
    }

    private static Report TrialRow(SprocketWear wear, WearTrial trial)
    {
        Report row = new();
        foreach (var axis in SweepInput.Axes)
        {
            double? value = axis.Of(trial.Spec);
            row.Add(axis.Key, value is null ? null : axis.Label, value, axis.Swept.Unit);
        }

        // The chain's other sizes are worth a column only where they change with the pitch.
        bool scaled = wear.Spec.Sweep is { Pitches.Count: > 0 };
        double roller = trial.Spec.Chain.RollerDiameter;
        return row.Add("rollerDiameter", scaled ? "Roller diameter" : null, roller, Mm)
            .Add("width", scaled ? "Face width" : null, trial.Width, Mm)
            .Add("toothHeight", "Tooth height", trial.ToothHeight, Mm)
            .Add("relativeLife", "Relative life", trial.RelativeLife)
            .Add("hours", wear.Coefficient is null ? null : "Life", trial.Hours, "h")
            .Add("fault", null, trial.Fault?.ToString());
    }
}

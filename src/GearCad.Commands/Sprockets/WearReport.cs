namespace GearCad.Commands;

/// <summary>The figures and warnings of a sprocket's wear.</summary>
internal static class WearReport
{
    private const string Mm = Units.Millimetres;
    private const int RankedRows = 10;

    public static Report AddWear(this Report report, WearOutcome wear, double limit)
    {
        var contacts = wear.Contacts(wear.Sprocket);
        var formula = wear.Duty.Friction as DrozdovFriction;
        double life = wear.Steps[^1].Exposure;

        // The pole ends one piece and starts the next.
        var rows = wear.Contacts(wear.Sprocket, 6)
            .DistinctBy(contact =>
                (Math.Round(contact.Position.Length, 6), Math.Round(contact.Curvature, 6))
            );
        return report
            .Add("torque", "Torque", wear.Duty.Torque, WearInput.Torque.Unit)
            .Add("speed", "Speed", wear.Duty.Speed, WearInput.Speed.Unit)
            .Add("elasticModulus", "Elastic modulus", wear.Duty.Material.Modulus, DutyInput.Stress)
            .Add("poissonRatio", "Poisson's ratio", wear.Duty.Material.PoissonRatio)
            .Add(
                "slidingFriction",
                "Sliding friction",
                (wear.Duty.Friction as ConstantFriction)?.Coefficient
            )
            .Add("maxFriction", "Cap on Drozdov's friction", formula?.Most)
            .Add("hardness", "Hardness", formula?.Hardness, WearInput.Hardness.Unit)
            .Add("roughness", "Roughness", formula?.Roughness, WearInput.Roughness.Unit)
            .Add("viscosity", "Viscosity", formula?.Viscosity, WearInput.Viscosity.Unit)
            .Add(
                "peakSlidingSpeed",
                "Peak sliding speed",
                contacts.Max(contact => contact.SlidingSpeed),
                "m/s"
            )
            .Add(
                "peakContactStress",
                "Peak Hertz pressure",
                contacts.Max(contact => contact.Pressure),
                DutyInput.Stress
            )
            .Add("wearLimit", "Wear limit", limit, Mm)
            .Add("relativeLife", "Life relative to ISO 606", wear.Relative(life))
            .Add(
                "life",
                "Life",
                wear.Scale is not { } scale
                    ? null
                    : new Report()
                        .Add("hours", "Hours", scale.Hours(life), "h")
                        .Add("revolutions", "Revolutions", scale.Revolutions(life))
                        .Add(
                            "standardHours",
                            "Hours of the ISO 606 tooth",
                            scale.Hours(wear.StandardSteps[^1].Exposure),
                            "h"
                        )
                        .Add(
                            "wearCoefficient",
                            "Wear coefficient",
                            scale.Coefficient,
                            WearInput.WearCoefficient.Unit
                        )
                        .Add("basis", "Rests on", scale.Basis)
            )
            .Add(
                "flank",
                "Along the new flank",
                [
                    .. rows.Select(contact =>
                        new Report()
                            .Add("diameter", "Diameter", 2 * contact.Position.Length, Mm)
                            .Add("slidingSpeed", "Sliding speed", contact.SlidingSpeed, "m/s")
                            .Add("curvature", "Curvature", contact.Curvature, "1/mm")
                            .Add(
                                "contactStress",
                                "Hertz pressure",
                                contact.Pressure,
                                DutyInput.Stress
                            )
                            .Add("friction", "Friction", contact.Friction)
                    ),
                ]
            )
            .Add(
                "steps",
                null,
                [
                    .. wear.Steps.Select(step =>
                        new Report()
                            .Add("wear", null, step.Depth, Mm)
                            .Add("relativeLife", null, wear.Relative(step.Exposure))
                            .Add("hours", null, wear.Hours(step.Exposure), "h")
                    ),
                ]
            );
    }

    /// <summary>Adds the best of a sweep and the next few; in JSON, every trial too.</summary>
    public static Report AddSweep(this Report report, WearOutcome wear)
    {
        bool scaled = wear.Axes.Contains(SweepInput.Pitch);
        Report Row(WearTrial trial) =>
            SweepInput
                .Axes.Aggregate(new Report(), (row, axis) =>
                    row.Add(
                        axis.Key,
                        axis.Of(trial.Spec) is null ? null : axis.Label,
                        axis.Of(trial.Spec),
                        axis.Swept.Unit
                    )
                )
                .Add(
                    "rollerDiameter",
                    scaled ? "Roller diameter" : null,
                    trial.Spec.Chain.RollerDiameter,
                    Mm
                )
                .Add("width", scaled ? "Face width" : null, trial.Width, Mm)
                .Add("toothHeight", "Tooth height", trial.Height, Mm)
                .Add("relativeLife", "Relative life", wear.Relative(trial.Exposure))
                .Add("hours", wear.Scale is null ? null : "Life", wear.Hours(trial.Exposure), "h")
                .Add("fault", null, trial.Fault);
        Report[] ranked = [.. wear.Ranking.Take(RankedRows).Select(Row)];
        return report.Add(
            "sweep",
            "Sweep",
            wear.Trials.Count == 0
                ? null
                : new Report()
                    .Add("tried", "Tried", wear.Trials.Count)
                    .Add("passed", "Pass the checks", wear.Ranking.Count())
                    .Add("best", "longest life", ranked.FirstOrDefault())
                    .Add("ranking", "The longest lives that pass the checks", ranked)
                    .Add("trials", null, [.. wear.Trials.Select(Row)])
        );
    }

    public static void Warn(WearOutcome wear, Inputs inputs)
    {
        Parameter[] surface =
        [
            .. new[] { WearInput.Hardness, WearInput.Roughness, WearInput.Viscosity }.Where(
                inputs.Has
            ),
        ];
        if (
            surface.Length > 0
            && wear.Duty.Friction is DrozdovFriction formula
            && wear.Contacts(wear.Sprocket).All(one => one.Friction == formula.Most)
        )
        {
            string flags = Names.List(surface.Select(parameter => parameter.Flag), "and");
            wear.Warn(
                $"Sliding is so slow that the friction is at --max-friction all along the new flank, where {flags} cannot change it."
            );
        }

        var (tooth, tip) = (wear.Sprocket.Tooth, wear.Steps[^1].Flank.Points.Last());
        if (tip.Angle > tooth.Left.Across(tip.Length))
        {
            wear.Warn(
                $"The tooth is worn to a point before the wear limit. The model goes on as if its tip were still there."
            );
        }

        if (wear.Trials.Count > 0 && !wear.Ranking.Any())
        {
            string commonest = wear
                .Trials.CountBy(trial => trial.Fault!)
                .MaxBy(count => count.Value)
                .Key;
            wear.Warn($"No tooth of the sweep passes the checks. Most often, {commonest}.");
        }
    }
}

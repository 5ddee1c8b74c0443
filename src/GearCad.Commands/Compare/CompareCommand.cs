namespace GearCad.Commands;

/// <summary><c>gearcad compare</c>: one pair, with the same size and duty, on every rack.</summary>
internal static class CompareCommand
{
    public static Command Command { get; } =
        new(
            "compare",
            "The same pair and duty on every rack, side by side, against the involute.",
            CompareInput.Parameters,
            [HtmlReport.Format],
            Run
        )
        {
            Examples =
            [
                "compare -m 2 -z 20 --mate-teeth 40 --torque 100 -o comparison.html",
                "compare -m 2 -z 20 --mate-teeth 40 --torque 100 --misalignment 0.02 "
                    + "--crowning 0.006",
                "compare -m 1 -z 24 --mate-teeth 72 --internal --material pla --torque 1",
            ],
        };

    private static Outcome Run(Inputs inputs)
    {
        CompareInput input = new(inputs);
        var comparison = RackComparison.Of(input.Read(), inputs.Context.Cancellation);
        if (inputs.Context.IsTrial)
        {
            Outcome trial = new();
            trial.Warn(comparison.Involute.Warnings);
            return trial;
        }

        CompareOutcome outcome = new(comparison);
        bool withSlow = inputs.WantsSlowFigures();
        List<Report> rows = [];
        foreach (var rack in comparison.Racks)
        {
            if (rack.Pair is not { } pair)
            {
                Sentence problem = $"--{rack.Problem!.Parameter}: {rack.Problem.Cause}";
                outcome.Warn($"{rack.Name}: It cannot be built: {problem}.");
                rows.Add(
                    CompareReport.Row(
                        rack,
                        problem.ToString(),
                        command: null,
                        withSlow,
                        comparison.Misalignment
                    )
                );
                continue;
            }

            var design = input.DesignOf(rack.Name, pair);
            Inputs own = new(design, inputs.Context);
            outcome.Add(rack.Name, new(pair, (part, spec) => GearReport.Title(part, spec, own)));
            outcome.Warn(
                rack.Name,
                withSlow ? [.. pair.Mesh.Strength.ElasticWarnings, .. pair.Mesh.LoadedWarnings] : []
            );
            rows.Add(
                CompareReport.Row(
                    rack,
                    problem: null,
                    design.CommandLine(),
                    withSlow,
                    comparison.Misalignment
                )
            );
        }

        outcome
            .Report.AddShared(comparison.Involute)
            .Add(
                "testedMisalignment",
                "Misalignment that is tried",
                comparison.Misalignment,
                Units.Millimetres
            )
            .Add("racks", "Racks", new SideBySide(rows));
        return outcome;
    }
}

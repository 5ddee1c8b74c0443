namespace GearCad.Commands;

/// <summary><c>gearcad wear</c>.</summary>
internal static class WearCommand
{
    public static Command Command { get; } =
        new(
            "wear",
            "How a sprocket's flank wears, its life beside the ISO 606 tooth's, "
                + "and the longest life in a sweep.",
            [.. SprocketInput.Parameters, .. WearInput.Parameters, .. SweepInput.Parameters],
            [
                .. DrawingFormats.Of(
                    "the new sprocket and one worn flank",
                    WearDrawings.PlanDrawing
                ),
                HtmlReport.Format,
            ],
            Run
        )
        {
            Examples =
            [
                "wear --chain 16B -z 20 --form evolute --torque 500 --speed 300 -o wear.html "
                    + "-o worn.dxf",
                "wear --chain 35 -z 18 --form ansi --torque 20 --speed 900 --measured-wear 0.1 "
                    + "--measured-hours 2000",
                "wear --chain 16B -z 20 --form evolute --torque 500 --speed 300 --sweep-variety "
                    + "-30:-5:5 --sweep-pressure-angle 14:22:4",
            ],
        };

    private static WearOutcome Run(Inputs inputs)
    {
        var sprocket = SprocketInput.Read(inputs);
        var spec = WearInput.Read(inputs, sprocket);
        var context = inputs.Context;
        if (context.IsTrial)
        {
            // The sweep has been checked, and running it can refuse nothing.
            spec = spec with { Sweep = null };
        }

        var wear = SprocketWear.Simulate(spec, context.Progress, context.Cancellation);
        WearOutcome outcome = new(wear, SweepInput.Given(inputs));
        outcome.Parts.Add(SprocketReport.Place(sprocket, new(wear.Width)));
        bool solves = inputs.WantsSlowFigures();
        if (!context.IsTrial)
        {
            var root = solves ? wear.Root : null;
            outcome.Report.AddSprocket(sprocket).AddWear(wear, root).AddSweep(wear);
        }

        outcome.Warn(wear.Warnings);
        outcome.Warn(solves ? wear.ElasticWarnings : []);
        return outcome;
    }
}

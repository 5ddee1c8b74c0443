namespace GearCad.Commands;

/// <summary><c>gearcad wear</c>.</summary>
internal static class WearCommand
{
    public static Command Command { get; } =
        new(
            "wear",
            "How a sprocket's flank wears, its life beside the ISO 606 tooth's, and the longest life in a sweep.",
            [.. SprocketInput.Parameters, .. WearInput.Parameters, .. SweepInput.Parameters],
            [
                .. DrawingFormats.Of(
                    "the new sprocket and one worn flank",
                    WearFigures.PlanDrawing
                ),
                HtmlReport.Format,
            ],
            Run
        )
        {
            Examples =
            [
                "wear --chain 16B -z 20 --form evolute --torque 500 --speed 300 -o wear.html -o worn.dxf",
                "wear --chain 35 -z 18 --form ansi --torque 20 --speed 900 --measured-wear 0.1 --measured-hours 2000",
                "wear --chain 16B -z 20 --form evolute --torque 500 --speed 300 --sweep-variety -30:-5:5 --sweep-pressure-angle 14:22:4",
            ],
        };

    private static WearOutcome Run(Inputs inputs)
    {
        var sprocket = SprocketInput.Read(inputs);
        double width = SprocketInput.ReadWidth(inputs, sprocket.Spec);
        double limit = WearInput.ReadLimit(inputs, sprocket);
        var duty = WearInput.ReadDuty(inputs);
        var values = SweepInput.Read(inputs, sprocket.Spec.Form);
        var standard = Sprocket.TryGenerate(
            new(sprocket.Spec.Chain, sprocket.Spec.Teeth, new IsoForm())
        ) switch
        {
            ({ } iso, _) => iso,
            (_, var fault) => throw new DesignException(
                SprocketInput.Teeth.Name,
                $"there is no ISO 606 tooth to compare with: {fault!.Message}",
                SprocketInput.RollerDiameter.Name
            ),
        };
        WearOutcome outcome = new(sprocket, width, duty)
        {
            Steps = WearHistory.Of(sprocket, width, duty, limit, WearGrid.Usual),
            StandardSteps = WearHistory.Of(standard, width, duty, limit, WearGrid.Usual),
            Standard = standard,
            Scale = WearInput.ReadScale(inputs, sprocket, width, duty),
            Axes = [.. SweepInput.Axes.Where(axis => inputs.Has(axis.Parameter))],
            Trials =
                values is null || inputs.Context.IsTrial
                    ? []
                    : Sweep(inputs, new(sprocket, width, duty, limit), values),
        };
        outcome.Parts.Add(SprocketReport.Place(sprocket, new(width), inputs));
        outcome
            .Report.AddSprocket(sprocket, inputs)
            .Add("width", "Face width", width, Units.Millimetres)
            .AddWear(outcome, limit)
            .AddSweep(outcome);
        SprocketReport.Warn(outcome, sprocket, width);
        WearReport.Warn(outcome, inputs);
        return outcome;
    }

    private static WearTrial[] Sweep(Inputs inputs, WearSweep sweep, SweepValues values)
    {
        sweep = sweep with
        {
            ScalesLimit = !inputs.Has(WearInput.WearLimit),
            UsualVariety = !inputs.Has(SprocketInput.Variety),
        };
        ParallelOptions options = new()
        {
            CancellationToken = inputs.Context.Cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        return sweep.Run(values, options, inputs.Context.Progress);
    }
}

namespace GearCad.Commands;

/// <summary><c>gearcad sprocket</c>.</summary>
internal static class SprocketCommand
{
    public static Command Command { get; } =
        new(
            "sprocket",
            "A sprocket for a roller or bush chain, with ISO 606, ANSI or evolute teeth.",
            [
                .. SprocketInput.Parameters,
                .. Parameter.Under("Body", BodyInput.CoreParameters.Select(WithoutGearCondition)),
                .. BodyInput.FinishParameters,
            ],
            PartFormats.All,
            Run
        )
        {
            Examples =
            [
                "sprocket --chain 08B -z 17 --bore 20 --keyway -o sprocket.dxf",
                "sprocket --chain 40 -z 24 --form ansi --bore 1in --hub-diameter 2in --units "
                    + "inch -o sprocket.step",
                "sprocket --chain 16B -z 20 --form evolute --variety -10 --json",
                "sprocket --pitch 12.7 --roller-diameter 7.75 --inner-width 2.38 -z 44 "
                    + "--end-chamfer 0.5 -o chainring.stl",
            ],
        };

    private static Outcome Run(Inputs inputs)
    {
        var sprocket = SprocketInput.Read(inputs);
        double width = SprocketInput.ReadWidth(inputs, sprocket);
        var finished = BodyInput.ReadFinish(inputs, new(width));
        var body = BodyInput.ReadCore(inputs, finished, sprocket.RootDiameter);

        Outcome outcome = new();
        outcome.Parts.Add(SprocketReport.Place(sprocket, body));
        outcome.Report.AddSprocket(sprocket).AddSizes(sprocket, width).AddBody(body);
        outcome.Warn(sprocket.WarningsWith(body));
        outcome.Warn(outcome.Parts[0].Part.Warnings);
        return outcome;
    }

    // A gear's bore does not apply to a ring or a rack. A sprocket is neither.
    private static Parameter WithoutGearCondition(Parameter parameter) =>
        parameter.Only == BodyInput.Bore.Only ? parameter with { Only = null } : parameter;
}

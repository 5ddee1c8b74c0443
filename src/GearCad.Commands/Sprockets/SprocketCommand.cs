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
                .. Parameter.Under(
                    "Body",
                    BodyInput.CoreParameters.Select(p =>
                        p.Only == BodyInput.Bore.Only ? p with { Only = null } : p
                    )
                ),
                .. BodyInput.FinishParameters,
            ],
            PartFormats.All,
            Run
        )
        {
            Examples =
            [
                "sprocket --chain 08B -z 17 --bore 20 --keyway -o sprocket.dxf",
                "sprocket --chain 40 -z 24 --form ansi --bore 1in --hub-diameter 2in --units inch -o sprocket.step",
                "sprocket --chain 16B -z 20 --form evolute --variety -10 --json",
                "sprocket --pitch 12.7 --roller-diameter 7.75 --inner-width 2.38 -z 44 --end-chamfer 0.5 -o chainring.stl",
            ],
        };

    private static Outcome Run(Inputs inputs)
    {
        var sprocket = SprocketInput.Read(inputs);
        double width = SprocketInput.ReadWidth(inputs, sprocket.Spec);
        var body = BodyInput.ReadCore(
            inputs,
            BodyInput.ReadFinish(inputs, new(width)),
            sprocket.RootDiameter
        );
        Outcome outcome = new();
        outcome.Parts.Add(SprocketReport.Place(sprocket, body, inputs));
        outcome.Report.AddSprocket(sprocket, inputs).AddSizes(sprocket, width).AddBody(body);
        SprocketReport.Warn(outcome, sprocket, width);
        if (body.HubDiameter > sprocket.LargestHub)
        {
            outcome.Warn(
                $"The chain's plates may ride on the hub. The largest that is sure to clear them is {sprocket.LargestHub:0.####} mm."
            );
        }

        if (sprocket.Spec.Chain is { Strands: > 1 } chain)
        {
            outcome.Warn(
                $"The part is one row of teeth. {chain.Name} needs {chain.Strands} such rows, in line and {chain.TransversePitch} mm from centre to centre."
            );
        }

        return outcome;
    }
}

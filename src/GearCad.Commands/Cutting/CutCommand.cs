namespace GearCad.Commands;

/// <summary><c>gearcad cut</c>.</summary>
internal static class CutCommand
{
    private static readonly Parameter Kind = Parameter.Choice(
        "kind",
        ["hob", "rack", "shaper"],
        "The generating tool."
    ) with
    {
        Default = null,
        Otherwise = "hob; for a ring or with --strokes, shaper",
        Example = "hob",
        Main = true,
    };

    private static readonly Parameter Gashes = Parameter.Integer(
        "gashes",
        ToolLimits.Cuts,
        "The hob's cutting edges in one turn."
    ) with
    {
        Default = "12",
        Main = true,
        Only = ToolInput.OnHob,
    };

    private static readonly Parameter Strokes = Parameter.Integer(
        "strokes",
        ToolLimits.Cuts,
        "The strokes while the gear turns one pitch."
    ) with
    {
        Default = "20",
        Only = "to --kind rack or shaper",
    };

    private static readonly Parameter AxialFeed = Parameter.Number(
        "axial-feed",
        Units.Millimetres,
        ToolLimits.AxialFeed,
        "How far the hob moves along the gear's axis for each turn of the gear."
    ) with
    {
        Otherwise = "half a module",
        Example = "1",
        Only = ToolInput.OnHob,
    };

    private static readonly Parameter Finish = Parameter.Number(
        "finish",
        Units.Millimetres,
        ToolLimits.Finish,
        "The wanted height of flats and feed marks. The report says what reaches it."
    ) with
    {
        Default = "0.001",
        Main = true,
    };

    private static readonly Parameter Recovered = Parameter.Switch(
        "recovered",
        "Adds the flanks that the kinematic method recovers from the cuts, on the layer RECOVERED."
    );

    public static Command Command { get; } =
        new(
            "cut",
            "Simulates generating in separate cuts: the flats and feed marks that they leave.",
            [
                .. Parameter.Under(
                    "Cutting",
                    Kind,
                    Gashes,
                    ToolInput.Starts,
                    ToolInput.HobDiameter,
                    AxialFeed,
                    Strokes,
                    Finish
                ),
                .. ToolInput.GearParameters,
                .. ToolInput.ShaperParameters,
            ],
            [
                .. DrawingFormats.Of("the tool's positions", PlanDrawing, Recovered),
                HtmlReport.Format,
            ],
            Run
        )
        {
            Examples =
            [
                "cut -m 2 -z 20 --gashes 10 --starts 2 --axial-feed 1.5 -o cut.html",
                "cut -m 2 -z 60 --internal --shaper-teeth 25 --strokes 8 "
                    + "--finish 0.5um -o strokes.svg",
            ],
        };

    private static CutOutcome Run(Inputs inputs)
    {
        string kind = ReadKind(inputs);
        var gear = ToolInput.ReadGear(inputs, kind);
        var spec = kind == "hob" ? ReadHobbing(inputs, gear) : ReadStrokes(inputs, gear, kind);
        var simulation = CutSimulation.Run(spec with { Finish = inputs.Number(Finish) });
        CutOutcome outcome = new(simulation);
        outcome.Warn(simulation.Warnings);
        if (!inputs.Context.IsTrial)
        {
            outcome.Report.Add("kind", "Tool", kind).AddCut(simulation);
            ToolInput.AddGear(outcome.Report, gear, inputs);
        }

        return outcome;
    }

    private static Func<Drawing> PlanDrawing(OutputRequest request, DrawingOptions options)
    {
        var outcome = (CutOutcome)request.Outcome;
        bool recovered = request.Inputs.Switch(Recovered);
        return () => recovered ? outcome.DrawRecovered(options) : outcome.Draw(options);
    }

    private static string ReadKind(Inputs inputs)
    {
        if (inputs.Has(Kind))
        {
            return inputs.Choice(Kind);
        }

        return inputs.Switch(GearInput.Internal) || inputs.Has(Strokes) ? "shaper" : "hob";
    }

    private static CutSpec ReadHobbing(Inputs inputs, Gear gear) =>
        new(gear)
        {
            Tool = ToolInput.ReadHob(inputs, gear),
            Gashes = inputs.Integer(Gashes),
            AxialFeed = inputs.Number(AxialFeed, CutSpec.UsualAxialFeed(gear)),
        };

    private static CutSpec ReadStrokes(Inputs inputs, Gear gear, string kind) =>
        new(gear)
        {
            Tool = kind == "shaper" ? ToolInput.ReadShaper(inputs, gear) : new RackCutterSpec(),
            Strokes = inputs.Integer(Strokes),
        };
}

namespace GearCad.Commands;

/// <summary><c>gearcad cut</c>.</summary>
internal static class CutCommand
{
    private const string Mm = Units.Millimetres;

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
        new(1, 500),
        "The hob's cutting edges in one turn."
    ) with
    {
        Default = "12",
        Main = true,
        Only = ToolInput.OnHob,
    };

    private static readonly Parameter Strokes = Parameter.Integer(
        "strokes",
        new(1, 500),
        "The strokes while the gear turns one pitch."
    ) with
    {
        Default = "20",
        Only = "to --kind rack or shaper",
    };

    private static readonly Parameter AxialFeed = Parameter.Number(
        "axial-feed",
        Mm,
        new(0.001, 100),
        "How far the hob moves along the gear's axis for each turn of the gear."
    ) with
    {
        Otherwise = "half a module",
        Example = "1",
        Only = ToolInput.OnHob,
    };

    private static readonly Parameter Finish = Parameter.Number(
        "finish",
        Mm,
        new(0.00001, 1),
        "The wanted height of flats and feed marks. The report says what reaches it."
    ) with
    {
        Default = "0.001",
        Main = true,
    };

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
                .. DrawingFormats.Of("the tool's positions", (request, options) =>
                    () => ((CutOutcome)request.Outcome).Draw(options)
                ),
                HtmlReport.Format,
            ],
            Run
        )
        {
            Examples =
            [
                "cut -m 2 -z 20 --gashes 10 --starts 2 --axial-feed 1.5 -o cut.html",
                "cut -m 2 -z 60 --internal --shaper-teeth 25 --strokes 8 --finish 0.5um -o strokes.svg",
            ],
        };

    private static CutOutcome Run(Inputs inputs)
    {
        string kind =
            inputs.Has(Kind) ? inputs.Choice(Kind)
            : inputs.Switch(GearInput.Internal) || inputs.Has(Strokes) ? "shaper"
            : "hob";
        var gear = ToolInput.ReadGear(inputs, kind);
        var shaper = kind == "shaper" ? ToolInput.ReadShaper(inputs, gear) : null;
        var hob =
            kind == "hob"
                ? ToolInput.ReadHob(inputs, gear.Spec, RackSections.Normal(gear.Spec, 0))
                : null;
        var counted = hob is null ? Strokes : Gashes;
        int count = inputs.Integer(counted);
        int starts = hob?.Starts ?? 1;
        double finish = inputs.Number(Finish);
        double cuts = (double)count / starts;
        if (cuts < 1)
        {
            throw new DesignException(
                "gashes",
                $"a hob needs at least one gash for each start",
                "starts"
            );
        }

        Flats flats = new(
            shaper is null ? Generating.WithRack(gear) : Generating.WithShaper(gear, shaper)
        );
        var marks = hob is null ? null : FeedReport(inputs, gear.Spec, hob, finish);
        CutOutcome outcome = new(flats, cuts);
        if (inputs.Context.IsTrial)
        {
            return outcome;
        }

        outcome
            .Report.Add("kind", "Tool", kind)
            .Add(counted.Name, hob is null ? "Strokes per pitch" : "Gashes", count)
            .Add(new("starts", "Starts", hob?.Starts, Units.None))
            .Add("cutsPerPitch", hob is null ? null : "Cuts per pitch", cuts)
            .Add(
                "flats",
                "Height of the flats",
                new Report()
                    .Add("flank", "Greatest on the flank", outcome.Convergence[0].Flat.Height, Mm)
                    .Add("reference", "At the reference circle", flats.AtReference(cuts), Mm)
                    .Add("fillet", "Greatest in the fillet", flats.Highest(cuts, Zone.Fillet), Mm)
            )
            .Add("feedMarks", "Feed marks", marks)
            .Add(
                "finish",
                "For the wanted finish",
                new Report()
                    .Add("height", "Height", finish, Mm)
                    .Add(
                        counted.Name,
                        hob is null ? "Strokes per pitch" : "Gashes",
                        flats.Needed(finish, starts)
                    )
            )
            .Add(
                "recovery",
                "Greatest distance from the exact flank",
                [
                    .. outcome.Convergence.Select(row =>
                        new Report()
                            .Add("cutsPerPitch", "Cuts per pitch", row.Cuts)
                            .Add("flats", "As cut", row.Flat.Height, Mm)
                            .Add("secondOrder", "Recovered with V and A", row.Flat.SecondOrder, Mm)
                            .Add("thirdOrder", "With J too", row.Flat.ThirdOrder, Mm)
                            .Add(
                                "refined",
                                "Points that took more cuts",
                                Math.Round(100 * row.Flat.Refined),
                                "%"
                            )
                    ),
                ]
            );
        ToolInput.AddGear(outcome, gear, inputs);
        if (shaper is not null)
        {
            ToolInput.WarnOfShaper(outcome, gear, shaper, finish);
        }

        return outcome;
    }

    private static Report FeedReport(Inputs inputs, GearSpec spec, Hob hob, double finish)
    {
        double feed = inputs.Number(AxialFeed, Math.Min(spec.Module / 2, 100));
        FeedMarks marks = new(spec, hob);
        return feed > marks.LargestFeed
            ? throw new DesignException(
                "axial-feed",
                $"the feed along the teeth must be less than the hob's pitch radius"
            )
            {
                Near = marks.LargestFeed,
            }
            : new Report()
                .Add("axialFeed", "Feed per turn of the gear", feed, Mm)
                .Add("flank", "Depth at the reference circle", marks.OnFlank(feed), Mm)
                .Add("root", "Depth in the root", marks.InRoot(feed), Mm)
                .Add("feedForFinish", "Feed for the wanted finish", marks.FeedFor(finish), Mm);
    }
}

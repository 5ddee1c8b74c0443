namespace GearCad.Commands;

/// <summary><c>gearcad search</c>.</summary>
internal static class SearchCommand
{
    private const string Mm = Units.Millimetres;
    private const string Stress = DutyInput.Stress;

    // A rack keeps its angle in radians. Rounding brings back the degrees that were given.
    private const int AngleDecimals = 11;

    public static Command Command { get; } =
        new(
            "search",
            "The external pairs that trade contact stress, root stress, "
                + "sliding and contact ratio best, for a ratio, size and torque.",
            SearchInput.Parameters,
            [HtmlReport.Format],
            Run
        )
        {
            Examples =
            [
                "search --ratio 2.5 --center-distance 80 --torque 100 --max-teeth 25 -o "
                    + "search.html",
                "search --ratio 3 -m 2 --torque 50 --profile involute --pressure-angle 20 "
                    + "--max-contact-stress 1000 --results 5",
            ],
        };

    private static Outcome Run(Inputs inputs)
    {
        var spec = SearchInput.Read(inputs);
        PairSearch search = new(spec);
        if (inputs.Context.IsTrial)
        {
            return new();
        }

        var result = search.Run(inputs.Context.Progress, inputs.Context.Cancellation);
        if (result.Usable == 0)
        {
            throw result.UnmetLimits is [] ? NothingFits() : Unmet(result.UnmetLimits);
        }

        var rows = result.Listed.Select((pair, i) => Row(i + 1, pair, inputs)).ToList();
        SearchOutcome outcome = new(result);
        outcome
            .Report.Add("ratio", "Ratio", spec.Space.Ratio)
            .Add("torque", "Torque", spec.Torque, DutyInput.Torque.Unit)
            .Add("width", "Face width", result.Width, Mm)
            .Add("analysed", "Pairs analysed", result.Analysed)
            .Add("usable", "Within the limits", result.Usable)
            .Add("unbeaten", "Beaten by none", result.Front.Count)
            .Add("stresses", "Stresses are", StrengthReport.Nominal)
            .Add("results", "Best trade-offs", rows);
        outcome.Warn(result.Warnings);
        return outcome;
    }

    private static Refusal NothingFits() =>
        new(
            "No pair has this ratio and size with whole teeth and enough contact. "
                + "Widen --ratio-tolerance, --min-teeth or --max-teeth, "
                + "or lower --min-contact-ratio or --min-tip-thickness."
        )
        {
            Parameter = SearchInput.Ratio.Name,
        };

    private static Refusal Unmet(IReadOnlyList<UnmetLimit> limits)
    {
        (string Name, string Value)[] fixes =
        [
            .. limits.Select(limit =>
                (SearchInput.LimitOf(limit.Aim).Name, Values.Text(limit.Least))
            ),
        ];
        string blamed = fixes[0].Name;
        string flags = string.Join(' ', fixes.Select(fix => $"--{fix.Name} {fix.Value}"));
        return new($"--{blamed}: no pair stays within the limits. It works with {flags}.")
        {
            Parameter = blamed,
            Fixes = fixes,
        };
    }

    private static Report Row(int rank, ListedPair listed, Inputs inputs)
    {
        var pair = listed.Candidate;
        double angle = Math.Round(pair.Rack.PressureAngle, AngleDecimals);
        string? bestIn = listed.BestIn is [] ? null : string.Join(", ", listed.BestIn.Select(Name));
        return new Report()
            .Add("rank", "No.", rank)
            .Add("profile", "Profile", RackInput.NameOf(pair.Rack.Spec!.Profile))
            .Add("pressureAngle", "Angle", angle, Units.Degrees)
            .Add("module", "Module", pair.Module, Mm)
            .Add("teeth", "Teeth", pair.Teeth)
            .Add("shift", "Shift", pair.Shift)
            .Add("mateTeeth", "Mate", pair.MateTeeth)
            .Add("ratio", null, pair.Ratio)
            .Add("mateShift", "Its shift", pair.MateShift)
            .Add("centerDistance", "Centres", pair.CenterDistance, Mm)
            .Add("peakContactStress", "Pressure", pair.ContactStress, Stress)
            .Add("elasticRootStress", "Root", pair.ElasticRootStress, Stress)
            .Add("rootStress", null, pair.RootStress, Stress)
            .Add("sliding", "Sliding", pair.Sliding)
            .Add("contactRatio", "Contact", pair.ContactRatio)
            .Add("bestIn", "Best in", bestIn)
            .Add("command", "To build one", ListedDesign.Of(listed.Spec, inputs).CommandLine());
    }

    private static string Name(SearchAim aim) =>
        aim switch
        {
            SearchAim.Balance => "balance",
            SearchAim.ContactStress => "contact stress",
            SearchAim.RootStress => "root stress",
            SearchAim.Sliding => "sliding",
            SearchAim.ContactRatio => "contact ratio",
            SearchAim.Size => "size",
            _ => throw new ArgumentOutOfRangeException(nameof(aim)),
        };
}

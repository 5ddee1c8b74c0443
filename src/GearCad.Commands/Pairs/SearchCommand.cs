namespace GearCad.Commands;

/// <summary><c>gearcad search</c>.</summary>
internal static class SearchCommand
{
    private const string Mm = Units.Millimetres;
    private const string Stress = DutyInput.Stress;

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

    private static SearchOutcome Run(Inputs inputs)
    {
        var (space, racks, count) = (
            SearchInput.Read(inputs),
            SearchInput.ReadRacks(inputs),
            inputs.Integer(SearchInput.Results)
        );
        var limits = SearchInput.ReadLimits(inputs);
        if (inputs.Context.IsTrial)
        {
            return new([], []);
        }

        bool sized = space.CenterDistance is null;
        ParallelOptions cores = new()
        {
            CancellationToken = inputs.Context.Cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        var found = PairSearch.Run(
            space,
            racks.ConvertAll(rack => rack.Rack),
            cores,
            inputs.Context.Progress
        );
        var usable = Within(found.Usable, limits);
        var front = TradeOffs.Front(usable, sized, cores);
        var listed = TradeOffs
            .Ranked(front, sized)
            .Select(one =>
                (
                    one.Candidate,
                    one.BestIn,
                    Design: DesignOf(inputs, space, one.Candidate, racks[one.Candidate.Rack].Design)
                )
            )
            .Chunk(count)
            .SelectMany(chunk =>
            {
                bool[] builds = new bool[chunk.Length];
                Parallel.For(0, chunk.Length, cores, i =>
                    builds[i] = Builds(chunk[i].Design, inputs.Context)
                );
                return chunk.Where((_, i) => builds[i]);
            })
            .Take(count)
            .ToList();
        SearchOutcome outcome = new(front, listed.ConvertAll(one => (one.Candidate, one.Design)));
        outcome
            .Report.Add("ratio", "Ratio", space.Ratio)
            .Add("torque", "Torque", space.Torque, DutyInput.Torque.Unit)
            .Add("width", "Face width", space.Width, Mm)
            .Add("analysed", "Pairs analysed", found.Analysed)
            .Add("usable", "Within the limits", usable.Count)
            .Add("unbeaten", "Beaten by none", front.Count)
            .Add("stresses", "Stresses are", "nominal, not a rating")
            .Add(
                "results",
                "Best trade-offs",
                [
                    .. listed.Select(
                        (one, i) =>
                            Row(
                                i + 1,
                                one.Candidate,
                                one.BestIn,
                                one.Design,
                                racks[one.Candidate.Rack].Rack
                            )
                    ),
                ]
            );
        if (listed.Exists(one => !Spacing.IsInvolute(new(racks[one.Candidate.Rack].Rack, 1, 1))))
        {
            outcome.Warn(
                $"Curved racks run true only at their exact centre distance. "
                    + $"The command of each shows its transmission error at a wrong one."
            );
        }

        return outcome;
    }

    // The limits are applied one by one, so that a refusal can name the one that leaves nothing,
    // and the least value that leaves something.
    private static List<Candidate> Within(
        IReadOnlyList<Candidate> candidates,
        List<(Parameter, double, Func<Candidate, double>)> limits
    )
    {
        if (candidates.Count == 0)
        {
            throw new Refusal(
                "No pair has this ratio and size with whole teeth and enough contact. "
                    + "Widen --ratio-tolerance, --min-teeth or --max-teeth, "
                    + "or lower --min-contact-ratio or --min-tip-thickness."
            )
            {
                Parameter = SearchInput.Ratio.Name,
            };
        }

        List<Candidate> left = [.. candidates];
        List<(string Name, string Value)> fixes = [];
        foreach (var (parameter, limit, figure) in limits)
        {
            double most =
                left.Min(figure) is var best && best > limit
                    ? Math.Ceiling(best * 1000) / 1000
                    : limit;
            fixes.AddRange(most > limit ? [(parameter.Name, Values.Text(most))] : []);
            left.RemoveAll(one => figure(one) > most);
        }

        string flags = string.Join(' ', fixes.Select(fix => $"--{fix.Name} {fix.Value}"));
        return fixes.Count == 0
            ? left
            : throw new Refusal(
                $"--{fixes[0].Name}: no pair stays within the limits. It works with {flags}."
            )
            {
                Parameter = fixes[0].Name,
                Fixes = fixes,
            };
    }

    private static Design DesignOf(Inputs inputs, SearchSpace space, Candidate pair, Design rack)
    {
        Dictionary<string, string> values = new(rack.Values);
        void Set(Parameter parameter, double value) =>
            values[parameter.Name] = Values.Text(Math.Round(value, 9));
        foreach (
            var parameter in DutyInput
                .MaterialParameters.Concat([
                    DutyInput.Torque,
                    GearInput.HelixAngle,
                    BodyInput.Herringbone,
                ])
                .Where(inputs.Has)
        )
        {
            values[parameter.Name] = inputs.Design.Values[parameter.Name];
        }

        values[GearInput.Module.Name] = Values.Text(pair.Module);
        Set(GearInput.Teeth, pair.Teeth.Pinion);
        Set(PairInput.MateTeeth, pair.Teeth.Mate);
        Set(GearInput.Shift, pair.Shifts.Pinion);
        Set(BodyInput.Width, space.Width);
        bool spaced =
            space.CenterDistance is not null && pair.Shifts.Pinion + pair.Shifts.Mate != 0;
        Set(
            spaced ? PairInput.CenterDistance : PairInput.MateShift,
            spaced ? space.CenterDistance!.Value : pair.Shifts.Mate
        );
        if (values.TryGetValue(RackInput.PathRadius.Name, out string? modules))
        {
            Set(RackInput.PathRadius, Values.Number(RackInput.PathRadius, modules) * pair.Module);
        }

        return rack with
        {
            Values = values,
        };
    }

    // The sweep takes short cuts that the pair command does not, so that has the last word.
    private static bool Builds(Design design, RunContext context)
    {
        try
        {
            return PairGears.Cut(PairInput.ReadTeeth(new(design, context))).Interference is null;
        }
        catch (DesignException)
        {
            return false;
        }
    }

    private static Report Row(int rank, Candidate pair, string? bestIn, Design design, Rack rack) =>
        new Report()
            .Add("rank", "No.", rank)
            .Add("profile", "Profile", design.Values[RackInput.Profile.Name])
            .Add("pressureAngle", "Angle", Math.Round(rack.PressureAngle, 11), Units.Degrees)
            .Add("module", "Module", pair.Module, Mm)
            .Add("teeth", "Teeth", pair.Teeth.Pinion)
            .Add("shift", "Shift", pair.Shifts.Pinion)
            .Add("mateTeeth", "Mate", pair.Teeth.Mate)
            .Add("ratio", null, (double)pair.Teeth.Mate / pair.Teeth.Pinion)
            .Add("mateShift", "Its shift", pair.Shifts.Mate)
            .Add("centerDistance", "Centres", pair.CenterDistance, Mm)
            .Add("peakContactStress", "Pressure", pair.ContactStress, Stress)
            .Add("rootStress", "Root", pair.RootStress, Stress)
            .Add("sliding", "Sliding", pair.Sliding)
            .Add("contactRatio", "Contact", pair.ContactRatio)
            .Add("bestIn", "Best in", bestIn)
            .Add("command", "To build one", design.CommandLine());
}

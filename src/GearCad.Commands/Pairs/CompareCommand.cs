namespace GearCad.Commands;

/// <summary><c>gearcad compare</c>: one pair, with the same size and duty, on every rack.</summary>
internal static class CompareCommand
{
    private const string Mm = Units.Millimetres;
    private const string Percent = "%";

    private static readonly Parameter Torque = DutyInput.Torque with
    {
        Default = "10",
        Help = "The torque on the pinion.",
    };

    private static readonly Parameter[] Shared =
    [
        .. Parameter.Under(
            "Teeth",
            [
                .. GearInput.Sizes,
                GearInput.Teeth,
                PairInput.MateTeeth,
                GearInput.Shift with
                {
                    Words = [],
                    Help = "The pinion's profile shift. The mate takes the opposite.",
                },
                GearInput.Backlash,
                GearInput.HelixAngle,
                BodyInput.Herringbone,
                BodyInput.Width,
                PairInput.Internal,
                PairInput.Rack,
            ]
        ),
        .. Parameter.Under(
            "Cutters",
            [
                RackInput.PressureAngle,
                RackInput.Addendum,
                RackInput.Dedendum,
                RackInput.ToolRadius,
                RackInput.PathRadius,
                RackInput.Amplitude with
                {
                    Help = "The amplitude of the second sine rack.",
                    Otherwise = "convex",
                },
            ]
        ),
        .. Parameter.Under(
            "Duty",
            [Torque, .. DutyInput.MaterialParameters, PairCommand.CenterError]
        ),
    ];

    private static readonly Parameter Profile = RackInput.Profile with
    {
        Default = null,
        Words = [],
        Main = false,
        Help = "One more rack to compare, from a file.",
    };

    // The plain sine wave is its own fillet, so it takes neither an amplitude nor a tool radius.
    private static readonly (string Name, string Profile)[] Racks =
    [
        ("involute", "involute"),
        ("sine", "sine"),
        ("sine-convex", "sine"),
        ("hyperbolic", "hyperbolic"),
        ("convex-concave", "convex-concave"),
        ("cycloid", "cycloid"),
    ];

    public static Command Command { get; } =
        new(
            "compare",
            "The same pair and duty on every rack, side by side, against the involute.",
            [.. Shared, .. Parameter.Under("Cutters", Profile)],
            [HtmlReport.Format],
            Run
        )
        {
            Examples =
            [
                "compare -m 2 -z 20 --mate-teeth 40 --torque 100 -o comparison.html",
                "compare -m 1 -z 24 --mate-teeth 72 --internal --material pla --torque 1",
            ],
        };

    private static CompareOutcome Run(Inputs inputs)
    {
        var racks = inputs.Has(Profile)
            ? [.. Racks, (Path.GetFileName(inputs.Text(Profile)!), inputs.Text(Profile)!)]
            : Racks;
        List<(string Name, Design Design, PairOutcome? Pair, string? Problem)> tried = [];
        foreach (var (name, profile) in racks)
        {
            inputs.Context.Cancellation.ThrowIfCancellationRequested();
            var design = DesignFor(inputs, name, profile);
            Inputs own = new(design, inputs.Context);
            try
            {
                var pair = (PairOutcome)PairCommand.Command.Run(own);
                var used = design
                    .Values.ExceptBy(own.Unread.Select(p => p.Name), value => value.Key)
                    .ToDictionary();
                tried.Add((name, design with { Values = used }, pair, null));
            }
            catch (DesignException fault) when (tried.Count > 0 && tried.Count < Racks.Length)
            {
                tried.Add((name, design, null, $"--{fault.Parameter}: {fault.Message}"));
            }
        }

        // What any rack has read, the comparison has read.
        foreach (
            var parameter in Shared.Where(p =>
                tried.Exists(one => one.Design.Values.ContainsKey(p.Name))
            )
        )
        {
            inputs.Text(parameter);
        }

        CompareOutcome outcome = new([
            .. tried.Where(one => one.Pair is not null).Select(one => (one.Name, one.Pair!)),
        ]);
        if (inputs.Context.IsTrial)
        {
            return outcome;
        }

        var involute = tried[0].Pair!;
        foreach (var (name, _, pair, problem) in tried)
        {
            outcome.Warnings.AddRange(
                (pair?.Warnings ?? [$"It cannot be built: {problem}."]).Select(warning =>
                    $"{name}: {warning}"
                )
            );
        }

        foreach (
            var entry in involute.Report.Entries.Where(entry =>
                entry.Key is "module" or "centerDistance" or "ratio" or "torque" or "stresses"
            )
        )
        {
            outcome.Report.Add(entry);
        }

        outcome
            .Report.Add("width", "Face width", involute.Parts[0].Part.Body.Width, Mm)
            .Add(
                "centerError",
                "Wrong centre distance: apart by",
                Value(involute, "misplaced.centerError"),
                Mm
            )
            .Add(
                "racks",
                "Racks",
                new SideBySide(
                    tried.Select(one =>
                        Row(one.Name, one.Pair, involute)
                            .Add("problem", null, one.Problem)
                            .Add(
                                "command",
                                "To build one",
                                one.Pair is null ? null : one.Design.CommandLine()
                            )
                    )
                )
            );
        return outcome;
    }

    private static Design DesignFor(Inputs inputs, string name, string profile)
    {
        bool Applies(Parameter p) =>
            inputs.Has(p)
            && (
                name != "sine"
                || (p.Name != RackInput.Amplitude.Name && p.Name != RackInput.ToolRadius.Name)
            );
        var values = Shared
            .Where(Applies)
            .ToDictionary(p => p.Name, p => inputs.Design.Values[p.Name]);
        values[RackInput.Profile.Name] = profile;
        values.TryAdd(Torque.Name, Torque.Default!);
        if (name == "sine-convex")
        {
            values.TryAdd(RackInput.Amplitude.Name, "convex");
        }

        if (inputs.Has(GearInput.Shift) && !inputs.Switch(PairInput.Rack))
        {
            values[PairInput.MateShift.Name] = Values.Text(-inputs.Number(GearInput.Shift));
        }

        return new(PairCommand.Command, values, []) { Folder = inputs.Design.Folder };
    }

    private static object? Find(Report? report, string path) =>
        path.Split('.')
            .Aggregate((object?)report, (node, key) =>
                (node as Report)?.Entries.FirstOrDefault(entry => entry.Key == key)?.Value
            );

    private static double? Value(PairOutcome? pair, string path) =>
        Find(pair?.Report, path) as double?;

    private static Report Row(string name, PairOutcome? pair, PairOutcome involute)
    {
        Report row = new Report().Add("rack", "Rack", name);
        List<string> gains = [];
        List<string> losses = [];
        static double? Worse(PairOutcome? one, string key, Func<double, double, double> pick) =>
            Value(one, "pinion." + key) is { } own && Value(one, "mate." + key) is { } other
                ? pick(own, other)
                : null;
        void Judge(
            string key,
            string label,
            string unit,
            int better,
            Func<PairOutcome?, double?> figure
        )
        {
            double? change = 100 * (figure(pair) / figure(involute) - 1);
            row.Add(key, label, figure(pair), unit)
                .Add(
                    key + "Change",
                    "  against the involute",
                    change is { } exact ? Math.Round(exact, 1) : null,
                    Percent
                );
            (
                better * change > 1 ? gains
                : better * change < -1 ? losses
                : []
            ).Add(char.ToLowerInvariant(label[0]) + label[1..]);
        }

        row.Add(
            "workingPressureAngle",
            "Pressure angle at the pitch point",
            Value(pair, "workingPressureAngle"),
            Units.Degrees
        );
        Judge("contactRatio", "Contact ratio", Units.None, 1, one => Value(one, "contactRatio"));
        Judge("peakContactStress", "Peak Hertz pressure", DutyInput.Stress, -1, one =>
            Value(one, "peakContactStress")
        );
        Judge("pitchContactStress", "Pressure at the pitch point", DutyInput.Stress, -1, one =>
            one?.Mesh.Strength.PitchPointContact?.Pressure
        );
        Judge("rootStress", "Root stress", DutyInput.Stress, -1, one =>
            Worse(one, "rootStress", Math.Max)
        );
        Judge("sliding", "Specific sliding", Units.None, -1, one => one?.Mesh.WorstSliding);
        Judge("tipThickness", "Tip thickness", Mm, 1, one => Worse(one, "tipThickness", Math.Min));
        double? error = Value(pair, "misplaced.transmissionError");
        double? excess = error - Value(involute, "misplaced.transmissionError");
        (
            excess > 1e-5 ? losses
            : excess < -1e-5 ? gains
            : []
        ).Add("error at a wrong centre distance");
        bool? undercut = pair is null
            ? null
            : Find(pair.Report, "pinion.undercut") is true
                || Find(pair.Report, "mate.undercut") is true;
        static string? Listed(List<string> names) =>
            names.Count > 0 ? string.Join(", ", names) : null;
        return row.Add("transmissionError", "Transmission error when apart", error, Mm)
            .Add("trueBacklash", "Backlash when apart", Value(pair, "misplaced.trueBacklash"), Mm)
            .Add(new("undercut", "Undercut", undercut, Units.None))
            .Add("gains", "Better than the involute in", Listed(gains))
            .Add("losses", "Worse than the involute in", Listed(losses));
    }
}

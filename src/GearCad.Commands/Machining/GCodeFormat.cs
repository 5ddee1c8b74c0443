namespace GearCad.Commands;

/// <summary>G-code for any flat part.</summary>
internal static class GCodeFormat
{
    private const string Mm = Units.Millimetres;

    public static OutputFormat Format { get; } =
        new(
            [".ngc", ".nc"],
            "G-code for a mill, wire or laser",
            [OutputParameters.Tolerance, .. MachineInput.Parameters],
            Prepare
        );

    private static Action<Stream> Prepare(OutputRequest request)
    {
        if (request.Parts is not [var placed])
        {
            throw new DesignException(
                "output",
                $"a G-code program cuts one part; "
                    + $"put {{part}} in its name, as in {{part}}.ngc, to get one for each"
            );
        }

        var inputs = request.Inputs;
        MachiningPlan.CheckPart(placed.Part);
        var spec = MachineInput.Read(inputs, placed.Part) with
        {
            Tolerance = OutputParameters.OfCurves(inputs),
            PartName = placed.Name,
            FindsLargestCutter = !inputs.Context.IsTrial,
        };
        GCodeOptions options = new()
        {
            Title = placed.Title,
            Inches = OutputParameters.InInches(inputs),
        };
        var plan = MachiningPlan.For(placed.Part, spec);
        request.Outcome.Warn(plan.Warnings);
        AddReport(request.Outcome, placed.Name, plan);
        PartFormats.WarnOfDepth(request, "G-code");
        return stream => GCodeWriter.Write(stream, plan, options);
    }

    // One group for each part, however many programs are written for it.
    private static void AddReport(Outcome outcome, string part, MachiningPlan plan)
    {
        bool alone = outcome.Parts.Count == 1;
        string key = alone ? "machining" : part + "Machining";
        string label = alone ? "Machining" : "Machining the " + part;
        if (outcome.Report.Entries.All(entry => entry.Key != key))
        {
            outcome.Report.Add(key, label, Describe(plan));
        }
    }

    private static Report Describe(MachiningPlan plan)
    {
        string? cornerLabel = plan.CornerStock > 0 ? "Stock in the bore's corners" : null;
        return new Report()
            .Add("cutterDiameter", "Cutter diameter", plan.Settings.CutterDiameter, Mm)
            .Add("rootStock", "Stock in the roots", plan.RootStock, Mm)
            .Add("largestCutter", "Largest cutter that fits", plan.LargestCutter, Mm)
            .Add("cornerStock", cornerLabel, plan.CornerStock, Mm);
    }
}

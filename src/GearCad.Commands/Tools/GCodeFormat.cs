namespace GearCad.Commands;

/// <summary>G-code for any flat part.</summary>
internal static class GCodeFormat
{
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
                $"a G-code program cuts one part; put {{part}} in its name, as in {{part}}.ngc, to get one for each"
            );
        }

        var (part, inputs) = (placed.Part, request.Inputs);
        if (part.Sweep.Rate != 0)
        {
            throw new DesignException(
                "helix-angle",
                $"G-code follows one flat contour, so it cannot cut helical teeth"
            )
            {
                Near = 0,
            };
        }

        var settings = MachineInput.Read(inputs, part);
        double tolerance = OutputParameters.OfCurves(inputs);
        bool inches = OutputParameters.InInches(inputs);
        List<(string, string)> notes =
        [
            ("Part", placed.Title),
            (
                "Origin",
                part.Kind == PartKind.Bar
                    ? "X0 at the first gap, Y0 on the pitch line"
                    : "X0 Y0 on the axis"
            ),
            .. CheckReach(request, placed, settings.Diameter, tolerance),
        ];
        var operations = Operations.For(part, settings, tolerance);
        PartFormats.WarnOfDepth(request, "G-code");
        return stream =>
            new GCodeWriter(settings, inches, tolerance).Write(stream, notes, operations);
    }

    // Refuses a cutter that spoils the part, and tells of the stock that a lesser fault leaves: in
    // a warning, the report and the header.
    private static List<(string, string)> CheckReach(
        OutputRequest request,
        PlacedPart placed,
        double diameter,
        double tolerance
    )
    {
        var (part, outcome) = (placed.Part, request.Outcome);
        var stock = CutterPaths.Stock(part, diameter / 2, tolerance);
        double? largest =
            stock.Most > tolerance && !request.Inputs.Context.IsTrial
                ? CutterPaths.LargestCutter(part, diameter, tolerance)
                : null;
        if (stock.OnFlank > tolerance)
        {
            throw new DesignException(
                "cutter-diameter",
                $"it leaves {stock.Most:0.####} mm of stock, which reaches the working flank; the largest cutter that leaves none is {largest:0.######} mm"
            )
            {
                Near = Math.Min(diameter, part.Tooth.Gap(part.Tooth.TipRadial)),
            };
        }

        if (stock.Gouge > tolerance)
        {
            throw new DesignException(
                "cutter-diameter",
                $"no path was found on which this cutter stays out of the teeth"
            );
        }

        double corners = part
            .Holes.Select(hole =>
                CutterPaths.Beside(hole, diameter / 2) is { } path
                    ? CutterPaths.Apart(hole.Segments, path) - diameter / 2
                    : throw new DesignException(
                        "cutter-diameter",
                        $"the cutter is too large for {(hole == part.Core.Bore ? "the bore or its keyway" : "a hole")}"
                    )
            )
            .DefaultIfEmpty()
            .Max();
        List<(string, string)> notes = [];
        if (largest is not null)
        {
            outcome.Warn(
                $"The cutter leaves {stock.Most:0.####} mm of stock in the roots of the {placed.Name}. The largest that leaves none is {largest:0.######} mm."
            );
            notes.Add(
                (
                    "Stock in the roots",
                    Invariant(
                        $"{stock.Most:0.####} mm, none with a cutter of {largest:0.######} mm"
                    )
                )
            );
        }

        if (corners > tolerance)
        {
            outcome.Warn(
                $"The cutter rounds the corners in the bore of the {placed.Name}, and leaves {corners:0.####} mm of stock in them."
            );
            notes.Add(("Stock in the corners of the bore", Invariant($"{corners:0.####} mm")));
        }

        var (key, label) =
            outcome.Parts.Count == 1
                ? ("machining", "Machining")
                : (placed.Name + "Machining", "Machining the " + placed.Name);
        if (outcome.Report.Entries.All(entry => entry.Key != key))
        {
            outcome.Report.Add(
                key,
                label,
                new Report()
                    .Add("cutterDiameter", "Cutter diameter", diameter, Units.Millimetres)
                    .Add(
                        "rootStock",
                        "Stock in the roots",
                        largest is null ? 0 : stock.Most,
                        Units.Millimetres
                    )
                    .Add("largestCutter", "Largest cutter that fits", largest, Units.Millimetres)
                    .Add(
                        "cornerStock",
                        corners > tolerance ? "Stock in the bore's corners" : null,
                        corners > tolerance ? corners : 0,
                        Units.Millimetres
                    )
            );
        }

        return notes;
    }
}

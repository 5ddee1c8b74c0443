namespace GearCad.Commands;

/// <summary>The formats of every command that makes parts.</summary>
internal static class PartFormats
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        .. DrawingFormats.Of(
            "the section at Z = 0, or of the workshop drawing",
            Flat,
            [.. WorkshopInput.Parameters]
        ),
        StepFormat.Format,
        MeshFormats.Stl,
        MeshFormats.ThreeMf,
        PointTable.Format,
        GCodeFormat.Format,
        LispFormat.Format,
        HtmlReport.Format,
    ];

    /// <summary>
    /// Warns of each feature of the request's parts that a flat format leaves out.
    /// </summary>
    public static void WarnOfDepth(OutputRequest request, string format)
    {
        Part[] parts = [.. request.Parts.Select(placed => placed.Part)];
        List<string> lost = [];
        if (parts.Any(part => !part.HasConstantSection))
        {
            lost.Add("the helix");
        }

        if (parts.Any(part => part.Hub is not null))
        {
            lost.Add("the hub's height");
        }

        if (parts.Any(part => part.Body.EndChamfer > 0))
        {
            lost.Add("the end chamfer");
        }

        if (lost.Count > 0)
        {
            request.Outcome.Warn(
                $"{format} holds the transverse section at Z = 0, "
                    + $"and cannot carry {Names.List(lost, "or")}."
            );
        }

        if (parts.Any(part => part.Body.Crowning > 0))
        {
            request.Outcome.Warn(
                $"{format} cannot carry the crowning: it holds the teeth without relief, "
                    + $"as thick as at the crest. STEP, STL and 3MF carry it."
            );
        }
    }

    private static Func<Drawing> Flat(OutputRequest request, DrawingOptions options) =>
        WorkshopDrawing.Plan(request, options) ?? SectionDrawing.Plan(request, options);
}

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
        new([".stl"], "binary STL mesh", [OutputParameters.Tolerance], request =>
            Meshes(request, (stream, all) =>
                StlWriter.Write(stream, [.. all.Select(one => one.Mesh)])
            )
        ),
        new([".3mf"], "3MF mesh", [OutputParameters.Tolerance], request =>
            Meshes(request, (stream, all) => ThreeMfWriter.Write(stream, all, request.Memory()))
        ),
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
        (string Name, bool Present)[] features =
        [
            ("the helix", parts.Any(part => part.Sweep.Rate != 0)),
            ("the hub's height", parts.Any(part => part.Hub is not null)),
            ("the end chamfer", parts.Any(part => part.Body.EndChamfer > 0)),
        ];
        if (
            features.Where(feature => feature.Present).Select(feature => feature.Name).ToArray() is
            { Length: > 0 } lost
        )
        {
            request.Outcome.Warn(
                $"{format} holds the transverse section at Z = 0, and cannot carry {Names.List(lost, "or")}."
            );
        }
    }

    private static Func<Drawing> Flat(OutputRequest request, DrawingOptions options) =>
        WorkshopDrawing.Plan(request, options) ?? SectionDrawing.Plan(request, options);

    private static Action<Stream> Meshes(
        OutputRequest request,
        Action<Stream, IReadOnlyList<(string Name, Mesh Mesh)>> write
    )
    {
        var plans = request
            .Parts.Select(placed =>
                (
                    placed.Title,
                    Make: PartMesher.Plan(
                        placed.Part,
                        OutputParameters.OfMesh(request.Inputs, placed.Part),
                        placed.Placement
                    )
                )
            )
            .ToList();
        return stream => write(stream, plans.ConvertAll(plan => (plan.Title, plan.Make())));
    }
}

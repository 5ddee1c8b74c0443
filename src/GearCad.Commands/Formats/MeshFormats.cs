namespace GearCad.Commands;

/// <summary>STL and 3MF of parts in their places.</summary>
internal static class MeshFormats
{
    public static OutputFormat Stl { get; } =
        new([".stl"], "binary STL mesh", [OutputParameters.Tolerance], PrepareStl);

    public static OutputFormat ThreeMf { get; } =
        new([".3mf"], "3MF mesh", [OutputParameters.Tolerance], PrepareThreeMf);

    private static Action<Stream> PrepareStl(OutputRequest request)
    {
        var meshes = Plan(request);
        return stream => StlWriter.Write(stream, [.. meshes.Select(make => make())]);
    }

    private static Action<Stream> PrepareThreeMf(OutputRequest request)
    {
        var meshes = Plan(request);
        var objects = request.Parts.Zip(meshes, (placed, make) => (placed.Title, make()));
        return stream => ThreeMfWriter.Write(stream, [.. objects], request.Memory());
    }

    // Checks each part's mesh, and returns the work that makes it.
    private static List<Func<Mesh>> Plan(OutputRequest request)
    {
        List<Func<Mesh>> meshes = [];
        foreach (var placed in request.Parts)
        {
            var placement = placed.InDrive.Placement;
            double tolerance = OutputParameters.OfMesh(request.Inputs, placed.Part);
            placed.Part.CheckMesh(tolerance, placement);
            meshes.Add(() => placed.Part.ToMesh(tolerance, placement));
        }

        return meshes;
    }
}

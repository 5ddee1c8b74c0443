namespace GearCad.Studio;

/// <summary>The parts as meshes, fine enough for a screen. Planets share one.</summary>
internal static class SolidView
{
    private const int MostFacets = 1_000_000;

    public static void Solids(this Utf8JsonWriter json, Outcome outcome)
    {
        List<Part> parts = [.. outcome.Parts.Select(placed => placed.Part).Distinct()];
        List<Mesh>? meshes = Meshes(parts, 1) ?? Meshes(parts, 10);
        if (meshes is null)
        {
            json.WriteString(
                "note",
                "This solid cannot be shown here: it needs too fine a mesh. Download it as STEP or STL instead."
            );
            return;
        }

        json.WriteStartObject("solid");
        json.Box("whole", PartScenes.Extent(outcome));
        json.WriteNumber("height", parts.Max(part => part.Body.Width + part.Core.HubLength));
        json.Objects("meshes", meshes, mesh =>
        {
            json.Packed(
                "vertices",
                mesh.Vertices.SelectMany(vertex =>
                        new[] { (float)vertex.X, (float)vertex.Y, (float)vertex.Z }
                    )
                    .ToArray()
            );
            json.Packed("facets", mesh.Facets.ToArray());
        });
        json.Objects("bodies", outcome.Parts.Index(), body =>
        {
            json.WriteNumber("mesh", parts.IndexOf(body.Item.Part));
            json.WriteString("style", PartScenes.StyleOf(outcome, body.Index));
            json.Moving(body.Item.Placement, PartScenes.RatioOf(outcome, body.Index));
        });
        json.Timeline(PartScenes.TimelineOf(outcome));
        json.WriteEndObject();
    }

    // Null where they would be too many facets for a page, or for the kernel.
    private static List<Mesh>? Meshes(List<Part> parts, double coarseness)
    {
        try
        {
            var meshes = parts.ConvertAll(part =>
                part.ToMesh(
                    Math.Min(
                        coarseness * Math.Max(part.Module / 200, part.Reach / 20_000),
                        Limits.Tolerance.Most
                    )
                )
            );
            return meshes.Sum(mesh => mesh.FacetCount) <= MostFacets ? meshes : null;
        }
        catch (DesignException)
        {
            return null;
        }
    }
}

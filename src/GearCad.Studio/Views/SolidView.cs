namespace GearCad.Studio;

/// <summary>
/// The parts as meshes, fine enough for a screen, each in its place. Like parts share one.
/// </summary>
internal static class SolidView
{
    // What a page draws smoothly without a graphics card.
    private const int MostFacets = 1_000_000;

    // A large part is seen whole, where a share of its size this small is under a pixel.
    private const double FinestShare = 1.0 / 20_000;

    // The tolerance is this many times as large on the second try.
    private const double Coarser = 10;

    public static void Solids(
        this Utf8JsonWriter json,
        IReadOnlyList<DrivePart> placed,
        Timeline? timeline
    )
    {
        List<Part> parts = [.. placed.Select(one => one.Part).Distinct()];
        var meshes = Meshes(parts, 1) ?? Meshes(parts, Coarser);
        if (meshes is null)
        {
            json.WriteString(
                "note",
                "This solid cannot be shown here: it needs too fine a mesh. "
                    + "Download it as STEP or STL instead."
            );
            return;
        }

        var bounds = DriveView.Bounds(placed);
        json.WriteStartObject("solid");
        json.Vector("least", bounds.Least);
        json.Vector("most", bounds.Most);
        json.Objects("meshes", meshes, json.Mesh);
        json.Objects("bodies", placed.Index(), body =>
        {
            var (index, part) = body;
            json.WriteNumber("mesh", parts.IndexOf(part.Part));
            json.WriteString("style", DriveView.StyleOf(part, index));
            json.Vector("origin", part.Placement.Origin);
            json.Vector("axis", part.Placement.Axis);
            json.Vector("xAxis", part.Placement.XAxis);
            json.Motion(part.Motion);
        });
        json.Timeline(timeline);
        json.WriteEndObject();
    }

    private static void Mesh(this Utf8JsonWriter json, Mesh mesh)
    {
        static float[] Singles(Vec3 point) => [(float)point.X, (float)point.Y, (float)point.Z];
        json.Packed("vertices", mesh.Vertices.SelectMany(Singles).ToArray());
        json.Packed("facets", mesh.Facets.ToArray());
    }

    // Null where they would be too many facets for a page, or for the kernel.
    private static List<Mesh>? Meshes(List<Part> parts, double coarseness)
    {
        Mesh MeshOf(Part part)
        {
            double fine = Math.Max(part.UsualMeshTolerance, FinestShare * part.Reach);
            return part.ToMesh(Math.Min(coarseness * fine, Limits.Tolerance.Most));
        }

        try
        {
            var meshes = parts.ConvertAll(MeshOf);
            return meshes.Sum(mesh => mesh.FacetCount) <= MostFacets ? meshes : null;
        }
        catch (DesignException)
        {
            return null;
        }
    }
}

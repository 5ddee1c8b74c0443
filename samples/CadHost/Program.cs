using GearCad.Analysis;
using GearCad.Export;
using GearCad.Kernel;

try
{
    var gear = Gear.Generate(
        new GearSpec(Rack.Involute(), Module: 2, Teeth: 20) { HelixAngle = 15 }
    );
    var part = gear.ToPart(new Body(Width: 10) { Bore = 8 });

    // A sketch. An add-in makes one of its host's entities where this prints a line.
    var outline = part.Outline(tolerance: 0.001, CurveStyle.Splines);
    foreach (var segment in part.Holes.Prepend(outline).SelectMany(contour => contour.Segments))
    {
        Console.WriteLine(
            segment switch
            {
                Spline spline =>
                    $"spline with {spline.ControlPoints.Count} control points and {spline.Knots.Count} knots",
                Arc arc => $"arc of radius {arc.Radius:F4} through {arc.SweepAngle:F2} degrees",
                _ => $"line from {segment.Start} to {segment.End}",
            }
        );
    }

    // A mesh, as the two lists that hosts take.
    var mesh = part.ToMesh(tolerance: 0.01);
    Vec3[] vertices = [.. mesh.Vertices];
    int[] corners = [.. mesh.Facets.SelectMany(facet => new[] { facet.A, facet.B, facet.C })];
    Console.WriteLine($"mesh with {vertices.Length} vertices and {corners.Length / 3} facets");

    var point = Surfaces.OfTooth(gear, gear.ReferenceDiameter);
    Console.WriteLine($"flank with a radius of curvature of {1 / point.GreatestCurvature:F4}");

    // A solid, for a host that imports STEP.
    using var file = File.Create("gear.step");
    StepWriter.Write(file, [("Gear", part.ToSolid(tolerance: 0.001))]);
    return 0;
}
catch (DesignException refusal)
{
    Console.Error.WriteLine($"{refusal.Parameter}: {refusal.Message}");
    return 2;
}

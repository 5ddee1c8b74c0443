using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// The exact outline as a CSV table of points. Where two curves meet, the point appears once for
/// each.
/// </summary>
internal static class PointTable
{
    private const string Headings = "tooth,part,surface-nx,surface-ny,surface-nz,e,f,g,l,m,n,k1,k2";

    public static OutputFormat Format { get; } =
        new(
            [".csv"],
            "table of points with normal, curvature, zone and fundamental forms",
            [OutputParameters.Tolerance, OutputParameters.Points],
            Prepare
        );

    private static Action<Stream> Prepare(OutputRequest request)
    {
        double tolerance = OutputParameters.OfCurves(request.Inputs);
        bool allTeeth = request.Inputs.Choice(OutputParameters.Points) == "gear";
        PartFormats.WarnOfDepth(request, "The point table");
        var rows = request.Parts.SelectMany(placed => Rows(placed, allTeeth, tolerance));
        return stream => PointTableWriter.Write(stream, Headings.Split(','), rows);
    }

    private static IEnumerable<PointRow> Rows(PlacedPart placed, bool allTeeth, double tolerance)
    {
        var firstTooth = ToothPoint.Sample(placed.Part, tolerance);
        int teeth = allTeeth ? placed.Part.Teeth : 1;
        for (int i = 0; i < teeth; i++)
        {
            var motion = placed.Part.ToothStep(i).Then(placed.Placement);
            string[] labels = [(i + 1).ToString(CultureInfo.InvariantCulture), placed.Name];
            foreach (var point in firstTooth)
            {
                var moved = point.Moved(motion);
                yield return new(moved.Section, labels) { Figures = FiguresOf(moved.Surface) };
            }
        }
    }

    private static double[] FiguresOf(SurfacePoint surface) =>
        [
            surface.Normal.X,
            surface.Normal.Y,
            surface.Normal.Z,
            surface.E,
            surface.F,
            surface.G,
            surface.L,
            surface.M,
            surface.N,
            surface.GreatestCurvature,
            surface.LeastCurvature,
        ];
}

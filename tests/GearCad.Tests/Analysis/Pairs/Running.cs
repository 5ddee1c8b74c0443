using System.CommandLine.Parsing;

namespace GearCad.Tests;

/// <summary>
/// The exported outlines of parts in mesh, measured against each other as polygons, with no theory
/// of meshing.
/// </summary>
internal sealed class Running
{
    private readonly MeshOutcome outcome;
    private readonly Dictionary<Part, (Vec2[] Points, Boundary Boundary)> outlines = [];

    /// <param name="outcome">The parts.</param>
    /// <param name="tolerance">How close each polygon is to its true outline, in mm.</param>
    public Running(MeshOutcome outcome, double tolerance)
    {
        this.outcome = outcome;
        foreach (var part in outcome.Parts.Select(placed => placed.Part).Distinct())
        {
            Vec2[] points =
            [
                .. part.Outline(tolerance, CurveStyle.Lines)
                    .Segments.Select(segment => segment.Start),
            ];
            outlines[part] = (points, new([.. points, points[0]]));
        }
    }

    /// <summary>
    /// What a command line gives when its parts are to be cut, or null if it is refused.
    /// </summary>
    public static MeshOutcome? Attempt(string line)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(line)];
        var command = CommandList.Find(words[0])!;
        Dictionary<string, string> values = [];
        for (int i = 1; i < words.Length; i++)
        {
            var parameter = command.Parameters.Single(p =>
                p.Flag == words[i] || $"-{p.Alias}" == words[i]
            );
            values[parameter.Name] = parameter.Kind == ValueKind.Switch ? "true" : words[++i];
        }

        try
        {
            return (MeshOutcome)
                Runner.Attempt(new(new(command, values, ["parts.dxf"]), new())).Outcome;
        }
        catch (DesignException)
        {
            return null;
        }
    }

    /// <summary>The least distance between two parts, negative where they overlap.</summary>
    /// <param name="one">The index of a gear.</param>
    /// <param name="other">The index of another part.</param>
    /// <param name="turn">The driving gear's turn.</param>
    /// <param name="height">The section, as a share of the width.</param>
    /// <param name="extra">
    /// A further turn of the driving gear that only the other part follows.
    /// </param>
    public double Gap(int one, int other, double turn, double height = 0, double extra = 0)
    {
        PlaneMotion Place(int i, double angle) =>
            outcome
                .Parts[i]
                .Part.Sweep.At(height * outcome.Parts[i].Part.Body.Width)
                .Then(
                    outcome
                        .Parts[i]
                        .InDrive.Motion.Move(outcome.Parts[i].InDrive.Placement, angle / Math.Tau)
                        .InPlan!.Value
                );
        var relative = Place(one, turn).Then(Place(other, turn + extra).Inverse);
        return Math.Min(Nearest(one, other, relative), Nearest(other, one, relative.Inverse));
    }

    private double Nearest(int from, int to, PlaneMotion motion)
    {
        var part = outcome.Parts[to].Part;
        return outlines[outcome.Parts[from].Part]
            .Points.Select(motion.Apply)
            .Where(point =>
                part.Tooth.Frame.Radial(point) < part.Tooth.TipRadial + part.Module / 10
            )
            .Select(outlines[part].Boundary.Signed)
            .DefaultIfEmpty(part.Module)
            .Min();
    }
}

namespace GearCad.Commands;

/// <summary>The results of a command that makes a drive.</summary>
public class MeshOutcome : Outcome
{
    // AutoCAD's orange.
    private const int ContactColorIndex = 30;

    /// <summary>
    /// Whether a file is to carry the parts to a machine. A report page does not.
    /// </summary>
    public static bool MakesParts(Inputs inputs) =>
        inputs.Design.Outputs.Any(path =>
            !path.EndsWith(".html", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Passes on a drive's warnings. An allowance concerns only its files.</summary>
    public void Warn(IEnumerable<DesignWarning> warnings, Inputs inputs)
    {
        bool makesParts = MakesParts(inputs);
        Warn(warnings.Where(warning => makesParts || warning.Kind != WarningKind.AllowanceOverlap));
    }

    /// <summary>Passes on the warnings that come with a mesh's slow figures.</summary>
    public void WarnOfSolves(GearMesh mesh, Inputs inputs)
    {
        if (mesh.Strength.Load.Torque is not null && inputs.WantsSlowFigures())
        {
            Warn(mesh.Strength.ElasticWarnings);
            Warn(mesh.LoadedWarnings);
        }
    }

    /// <summary>The section of the parts with the paths of contact.</summary>
    protected Picture Section(string title)
    {
        Layer layer = new("CONTACT", ContactColorIndex, "#d55e00", LineType.Continuous);
        var picture = Picture.Of(title, Parts);
        foreach (var points in Drive!.Contacts.Select(track => track.Points))
        {
            var lines = points.Zip(points.Skip(1), (from, to) => new Line(from, to));
            picture.Drawing.Add(new Stroke(layer, [.. lines], false));
        }

        return picture;
    }
}

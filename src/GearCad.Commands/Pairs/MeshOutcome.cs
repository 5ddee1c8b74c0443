namespace GearCad.Commands;

/// <summary>The results of a command that makes a drive.</summary>
internal class MeshOutcome : Outcome
{
    /// <summary>The section of the parts with the paths of contact.</summary>
    protected Picture Section(string title)
    {
        Layer layer = new("CONTACT", 30, "#d55e00", LineType.Continuous);
        var picture = Picture.Of(title, Parts);
        foreach (var points in Drive!.Contacts.Select(track => track.Points))
        {
            picture.Drawing.Add(
                new Stroke(
                    layer,
                    [.. points.Zip(points.Skip(1), (from, to) => new Line(from, to))],
                    false
                )
            );
        }

        return picture;
    }
}

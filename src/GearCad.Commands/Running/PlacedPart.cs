namespace GearCad.Commands;

/// <summary>A part among a command's results, with the title that files give it.</summary>
/// <param name="InDrive">The part, its place and its motion.</param>
/// <param name="Title">One line for drawings and for the names of solids.</param>
public sealed record PlacedPart(DrivePart InDrive, string Title)
{
    /// <summary>A part that stands alone.</summary>
    public PlacedPart(string name, string title, Part part)
        : this(new DrivePart(name, part), title) { }

    /// <summary>
    /// One word, such as <c>pinion</c>. It replaces <c>{part}</c> in an output's name.
    /// </summary>
    public string Name => InDrive.Name;

    public Part Part => InDrive.Part;

    /// <summary>Where the part's section goes in a flat file.</summary>
    public PlaneMotion Placement => InDrive.Placement.InPlan ?? PlaneMotion.None;
}

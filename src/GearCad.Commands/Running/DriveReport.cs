namespace GearCad.Commands;

/// <summary>
/// Where each part of a drive stands and how it moves, for programs that read the JSON.
/// </summary>
internal static class DriveReport
{
    public static Report AddParts(this Report report, Drive drive) =>
        report.Add("parts", null, [.. drive.Parts.Select(Row)]);

    private static Report Row(DrivePart placed) =>
        new Report()
            .Add("name", null, placed.Name)
            .Add("teeth", null, placed.Part.Teeth)
            .Add("origin", null, placed.Placement.Origin)
            .Add("axis", null, placed.Placement.Axis)
            .Add("xAxis", null, placed.Placement.XAxis)
            .Add("turns", null, placed.Motion.Turns)
            .Add("travel", null, placed.Motion.Travel)
            .Add("orbit", null, placed.Motion.Orbit);
}

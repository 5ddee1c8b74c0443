namespace GearCad.Commands;

/// <summary>The figures of a simulation of cutting.</summary>
internal static class CutReport
{
    private const string Mm = Units.Millimetres;

    public static Report AddCut(this Report report, CutSimulation cut)
    {
        var hob = cut.Spec.Tool as HobSpec;
        bool hobbed = hob is not null;
        int count = hobbed ? cut.Spec.Gashes : cut.Spec.Strokes;
        var finish = new Report()
            .Add("height", "Height", cut.Spec.Finish, Mm)
            .AddCount(hobbed, cut.CountForFinish);
        Report[] recovery = [.. cut.Recovery.Select(Describe)];
        return report
            .AddCount(hobbed, count)
            .Add(new("starts", "Starts", hob?.Starts, Units.None))
            .Add("cutsPerPitch", hobbed ? "Cuts per pitch" : null, cut.CutsPerPitch)
            .Add("flats", "Height of the flats", Flats(cut))
            .Add("feedMarks", "Feed marks", cut.FeedMarks is { } marks ? Describe(marks) : null)
            .Add("finish", "For the wanted finish", finish)
            .Add("recovery", "Greatest distance from the exact flank", recovery);
    }

    private static Report AddCount(this Report report, bool hobbed, int count) =>
        hobbed
            ? report.Add("gashes", "Gashes", count)
            : report.Add("strokes", "Strokes per pitch", count);

    private static Report Flats(CutSimulation cut) =>
        new Report()
            .Add("flank", "Greatest on the flank", cut.FlankFlats, Mm)
            .Add("reference", "At the reference circle", cut.ReferenceFlats, Mm)
            .Add("fillet", "Greatest in the fillet", cut.FilletFlats, Mm);

    private static Report Describe(FeedMarks marks) =>
        new Report()
            .Add("axialFeed", "Feed per turn of the gear", marks.AxialFeed, Mm)
            .Add("flank", "Depth at the reference circle", marks.OnFlank, Mm)
            .Add("root", "Depth in the root", marks.InRoot, Mm)
            .Add("feedForFinish", "Feed for the wanted finish", marks.FeedForFinish, Mm);

    private static Report Describe(CutRecovery row) =>
        new Report()
            .Add("cutsPerPitch", "Cuts per pitch", row.CutsPerPitch)
            .Add("flats", "As cut", row.Flats, Mm)
            .Add("secondOrder", "Recovered with V and A", row.SecondOrder, Mm)
            .Add("thirdOrder", "With J too", row.ThirdOrder, Mm)
            .Add("refined", "Points that took more cuts", Math.Round(100 * row.RefinedShare), "%");
}

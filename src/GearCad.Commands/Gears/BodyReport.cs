namespace GearCad.Commands;

/// <summary>The sizes of a part's body in a report.</summary>
internal static class BodyReport
{
    /// <summary>Adds the body's sizes, those worked out included, before any allowance.</summary>
    public static Report AddBody(this Report report, Body body)
    {
        var sized = body.WithUsualSizes();
        report.Add("width", "Face width", sized.Width, Units.Millimetres);
        report.AddCrowning(body);
        report.Add("bore", "Bore", sized.Bore, Units.Millimetres);
        report.Add("boreFlat", "Across the flat", sized.BoreFlat, Units.Millimetres);
        report.Add("keyway", "Keyway", sized.Keyway ? Keyway(sized) : null);
        report.Add("hub", "Hub", sized.HubDiameter is null ? null : Hub(sized));
        report.Add("boltHoles", "Bolt holes", Holes(sized.BoltHoles));
        report.Add("lighteningHoles", "Lightening holes", Holes(sized.LighteningHoles));
        report.Add("rimDiameter", "Rim diameter", sized.RimDiameter, Units.Millimetres);

        // Without a label, it is in the JSON but not in the table.
        string? allowanceLabel = sized.Allowance == 0 ? null : "Allowance";
        return report.Add("allowance", allowanceLabel, sized.Allowance, Units.Millimetres);
    }

    /// <summary>Adds the crowning of a body that has any.</summary>
    public static Report AddCrowning(this Report report, Body body) =>
        body.Crowning > 0
            ? report.Add("crowning", "Crowning", body.Crowning, Units.Millimetres)
            : report;

    private static Report Keyway(Body body) =>
        new Report()
            .Add("width", "Width", body.KeywayWidth, Units.Millimetres)
            .Add("depth", "Depth", body.KeywayDepth, Units.Millimetres);

    private static Report Hub(Body body) =>
        new Report()
            .Add("diameter", "Diameter", body.HubDiameter, Units.Millimetres)
            .Add("length", "Length", body.HubLength, Units.Millimetres);

    private static Report? Holes(HoleCircle? holes)
    {
        if (holes is null)
        {
            return null;
        }

        return new Report()
            .Add("count", "Holes", holes.Count)
            .Add("circleDiameter", "Circle diameter", holes.CircleDiameter, Units.Millimetres)
            .Add("diameter", "Hole diameter", holes.Diameter, Units.Millimetres);
    }
}

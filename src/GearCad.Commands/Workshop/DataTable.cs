namespace GearCad.Commands;

/// <summary>
/// The figures that a workshop needs of one part, picked from its command's report.
/// </summary>
internal sealed class DataTable
{
    // Each figure's path in the report. After a colon comes its label, where the report's own leans
    // on the heading of its group.
    private static readonly string[] Toothing =
    [
        "chain",
        "module",
        "transverseModule",
        "diametralPitch",
        "pitch",
        "rollerDiameter",
        "innerWidth",
        "strands",
        "transversePitch",
        "teeth",
        "form",
        "gap",
        "variety",
        "friction",
        "profile",
        "pressureAngle",
        "coastPressureAngle",
        "amplitude",
        "pathRadius",
        "rootPathRadius",
        "addendum",
        "dedendum",
        "toolRadius",
        "protuberance",
        "protuberanceAngle",
        "tipRelief",
        "tipReliefLength",
        "shift",
        "helixAngle",
        "lead",
        "crowning",
        "backlash",
        "shaper.teeth:Shaper's teeth",
        "shaper.shift:Shaper's shift",
        "seatRadius",
        "seatAngle",
        "flankRadius",
        "referenceDiameter",
        "pitchDiameter",
        "baseDiameter",
        "coastBaseDiameter",
        "formDiameter",
        "tipDiameter",
        "rootDiameter",
    ];

    private static readonly string[] Inspection =
    [
        "span.teeth",
        "span.length",
        "overBalls.ballDiameter",
        "overBalls.length",
        "overPins.pinDiameter",
        "overPins.length:Over two pins",
        "chord.thickness",
        "chord.height",
    ];

    private readonly Outcome outcome;
    private readonly Part part;
    private readonly bool inches;

    // The part's own group of the report; null for a lone part.
    private readonly Entry? ownGroup;

    private DataTable(Outcome outcome, PlacedPart placed, bool inches)
    {
        this.outcome = outcome;
        this.inches = inches;
        part = placed.Part;
        ownGroup = GroupOf(placed);
    }

    public static List<DataRow> Of(Outcome outcome, PlacedPart placed, bool inches) =>
        new DataTable(outcome, placed, inches).AllRows();

    private static DataRow[] Under(string heading, DataRow[] rows) =>
        rows.Length == 0 ? [] : [new(heading), .. rows];

    private List<DataRow> AllRows()
    {
        DataRow depth = new("Tooth depth", LengthText(part.ToothDepth));
        return
        [
            .. Under("Toothing", [.. Toothing.SelectMany(RowsOf), depth]),
            .. Under("Inspection", [.. Inspection.SelectMany(RowsOf)]),
            .. Under("Mesh", [.. MateRows(), .. RowsOf("centerDistance")]),
        ];
    }

    // The planets of a set share one group. A pair's ring or rack is reported as its mate.
    private Entry? GroupOf(PlacedPart placed)
    {
        var entry = outcome.Report.Find(placed.InDrive.Role) ?? outcome.Report.Find("mate");
        return entry?.Value is Report ? entry : null;
    }

    private DataRow[] RowsOf(string figure)
    {
        string[] pathAndLabel = figure.Split(':');
        string path = pathAndLabel[0];
        var entry = (ownGroup?.Value as Report)?.Find(path) ?? outcome.Report.Find(path);
        if (entry is not { Label: not null, Value: not null })
        {
            return [];
        }

        if (entry.Key == "diametralPitch" && !inches)
        {
            return [];
        }

        if (entry is { Key: "helixAngle", Value: double angle })
        {
            DataRow size = new(entry.Label, TextOf(entry with { Value = Math.Abs(angle) }));
            return [size, Hand(angle)];
        }

        return [new(pathAndLabel.ElementAtOrDefault(1) ?? entry.Label, TextOf(entry))];
    }

    private IEnumerable<DataRow> MateRows()
    {
        foreach (var group in outcome.Parts.Select(GroupOf).Distinct())
        {
            if (group != ownGroup && group?.Value is Report mate && mate.Find("teeth") is { } teeth)
            {
                yield return new($"{group.Label}'s teeth", TextOf(teeth));
            }
        }
    }

    private DataRow Hand(double helixAngle)
    {
        string label = part.Body.Herringbone ? "Herringbone, far half" : "Hand";
        return new(label, helixAngle > 0 ? "right" : "left");
    }

    private string LengthText(double mm) => $"{Pencil.Size(mm, inches)} {(inches ? "in" : "mm")}";

    // A machine is set from the drawing.
    private static string ValueOf(Entry entry) =>
        entry.Value is double number
            ? Digits.Setting.Show(number)
            : Report.Show(entry, inches: false).Value;

    // A module is in mm on any drawing.
    private string TextOf(Entry entry) =>
        entry switch
        {
            { Key: "module" or "transverseModule" } => $"{ValueOf(entry)} mm",
            { Value: double mm, Unit: Units.Millimetres } => LengthText(mm),
            { Unit: Units.Modules } => $"{ValueOf(entry)} x m",
            { Unit: Units.Degrees or Units.None } => ValueOf(entry) + entry.Unit,
            _ => $"{ValueOf(entry)} {entry.Unit}",
        };
}

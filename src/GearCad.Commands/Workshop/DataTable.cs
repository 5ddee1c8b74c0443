namespace GearCad.Commands;

/// <summary>A row of the gear data table. A heading has no value.</summary>
internal sealed record DataRow(string Label, string? Value = null);

/// <summary>
/// The figures that a workshop needs of one part, picked from its command's report.
/// </summary>
internal static class DataTable
{
    private const double RowPerLetter = 2.1;
    private const double LabelShare = 0.62;

    // A figure's path in the report, and its label where the report's own leans on the heading of
    // its group.
    private static readonly (string Heading, string[] Figures)[] Sections =
    [
        (
            "Toothing",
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
            ]
        ),
        (
            "Inspection",
            [
                "span.teeth",
                "span.length",
                "overBalls.ballDiameter",
                "overBalls.length",
                "overPins.pinDiameter",
                "overPins.length:Over two pins",
                "chord.thickness",
                "chord.height",
            ]
        ),
    ];

    public static List<DataRow> Of(Outcome outcome, PlacedPart placed, bool inches)
    {
        var whole = outcome.Report;
        var own = GroupOf(whole, placed);
        IEnumerable<DataRow> Rows(string figure)
        {
            string[] names = figure.Split(':');
            var entry = own?.Find(names[0]) ?? whole.Find(names[0]);
            bool shown =
                entry is { Label: not null, Value: not null }
                && (entry.Key != "diametralPitch" || inches);
            return !shown ? []
                : entry is { Key: "helixAngle", Value: double angle }
                    ?
                    [
                        Row(entry with { Value = Math.Abs(angle) }, inches),
                        Hand(angle, placed.Part),
                    ]
                : [Row(entry! with { Label = names.ElementAtOrDefault(1) ?? entry.Label }, inches)];
        }

        DataRow depth = Row(
            new(
                "",
                "Tooth depth",
                placed.Part.Tooth.TipRadial - placed.Part.Tooth.RootRadial,
                Units.Millimetres
            ),
            inches
        );
        var mates = outcome
            .Parts.Select(part => GroupOf(whole, part))
            .Distinct()
            .Where(group => group is not null && group != own)
            .SelectMany(group =>
                group!.Find("teeth") is { } teeth
                    ? new[]
                    {
                        Row(
                            teeth with
                            {
                                Label =
                                    $"{whole.Entries.First(entry => entry.Value == group).Label}'s teeth",
                            },
                            inches
                        ),
                    }
                    : []
            );
        (string Heading, DataRow[] Rows)[] sections =
        [
            .. Sections.Select(
                (section, i) =>
                    (
                        section.Heading,
                        section.Figures.SelectMany(Rows).Concat(i == 0 ? [depth] : []).ToArray()
                    )
            ),
            ("Mesh", [.. mates, .. Rows("centerDistance")]),
        ];
        return
        [
            .. sections
                .Where(section => section.Rows.Length > 0)
                .SelectMany(section => section.Rows.Prepend(new(section.Heading))),
        ];
    }

    /// <summary>
    /// Draws the rows down from the top of an area, closer together if there are many.
    /// </summary>
    public static void Draw(Sheet sheet, Area area, List<DataRow> rows)
    {
        double pitch = Math.Min(RowPerLetter * area.Lettering, area.Size.Y / rows.Count);
        double height = Math.Min(area.Lettering, pitch / 1.6);
        double left = area.Least.X;
        double width = area.Size.X;
        double right = left + width;
        double middle = left + LabelShare * width;
        double top = area.Least.Y + area.Size.Y;
        foreach (var (i, row) in rows.Index())
        {
            double y = top - (i + 1) * pitch;
            double baseline = y + (pitch - height) / 2;
            sheet.Line(
                row.Value is null || i == rows.Count - 1 ? Lines.Section : Lines.Notes,
                new(left, y),
                new(right, y)
            );
            sheet.Text(
                new(left + 1.5, baseline),
                height,
                row.Value is null ? row.Label.ToUpperInvariant() : row.Label,
                middle - left - 3
            );
            if (row.Value is { } value)
            {
                sheet.Line(Lines.Notes, new(middle, y), new(middle, y + pitch));
                sheet.Text(new(middle + 2, baseline), height, value, right - middle - 3.5);
            }
        }

        sheet.Line(Lines.Section, new(left, top), new(left, top - rows.Count * pitch));
    }

    // The planets of a set are numbered and share one group. A pair's ring or rack is reported as
    // its mate.
    private static Report? GroupOf(Report report, PlacedPart placed) =>
        (report.Find(placed.Name.TrimEnd([.. "0123456789"])) ?? report.Find("mate"))?.Value
        as Report;

    private static DataRow Hand(double angle, Part part) =>
        new(part.Body.Herringbone ? "Herringbone, far half" : "Hand", angle > 0 ? "right" : "left");

    private static DataRow Row(Entry entry, bool inches) =>
        new(
            entry.Label!,
            entry switch
            {
                { Key: "module" or "transverseModule" } => $"{Report.Show(entry, false).Value} mm",
                { Value: double mm, Unit: Units.Millimetres } =>
                    $"{Pencil.Size(mm, inches)} {(inches ? "in" : "mm")}",
                { Unit: Units.Modules } => $"{Report.Show(entry, inches).Value} x m",
                _ => Report.Show(entry, inches).Value
                    + (entry.Unit is Units.Degrees or Units.None ? "" : " ")
                    + entry.Unit,
            }
        );
}

namespace GearCad.Commands;

/// <summary>The parameters of a workshop drawing.</summary>
public static class WorkshopInput
{
    private const string OnSheet = "with --drawing";

    public static readonly Parameter Drawing = Parameter.Switch(
        "drawing",
        "Makes DXF and SVG a workshop drawing: "
            + "two dimensioned views, the data table and a title block."
    );

    public static readonly Parameter Blank = Parameter.Switch(
        "blank",
        "Leaves the teeth out. Without --drawing, DXF and SVG hold only the two views, "
            + "at true size, for an assembly drawing."
    );

    public static readonly Parameter Sheet = Parameter.Choice(
        "sheet",
        ["a4", "a3"],
        "The size of the sheet."
    ) with
    {
        Default = null,
        Otherwise = "A4 if the part fits at true size, else A3",
        Only = OnSheet,
    };

    public static readonly Parameter Title = Text(
        "title",
        "The title in the title block.",
        "Pinion"
    ) with
    {
        Otherwise = "the toothing in brief",
    };

    public static readonly Parameter Number = Text("number", "The drawing's number.", "G-101");

    public static readonly Parameter Material = Text(
        "material",
        "The material, as the title block names it.",
        "16MnCr5"
    );

    public static readonly Parameter Author = Text("author", "Who drew it.", "AB");

    public static readonly Parameter Notes = Text(
        "notes",
        "Notes on quality, fits or heat treatment, with semicolons between them.",
        "Deburr"
    );

    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under(
            "Workshop drawing",
            Drawing,
            Blank,
            Sheet,
            Title,
            Number,
            Material,
            Author,
            Notes
        );

    private static Parameter Text(string name, string help, string example) =>
        new("drawing-" + name, ValueKind.Text, help) { Example = example, Only = OnSheet };
}

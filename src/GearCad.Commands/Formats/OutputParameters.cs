namespace GearCad.Commands;

/// <summary>The parameters of files and of the table.</summary>
internal static class OutputParameters
{
    // In mm: below what a machine tool holds.
    private const double CurveTolerance = 0.001;

    public static readonly Parameter Tolerance = Parameter.Number(
        "tolerance",
        Commands.Units.Millimetres,
        Limits.Tolerance,
        "The greatest distance of any output from the true surface."
    ) with
    {
        Otherwise = "0.001; for meshes, the module over 200",
        Example = "0.001",
    };

    public static readonly Parameter Curves = Parameter.Choice(
        "curves",
        ["splines", "arcs", "lines"],
        "What stands in for the flanks in a drawing."
    ) with
    {
        Default = null,
        Otherwise = "splines; in DXF R12, arcs",
    };

    public static readonly Parameter DxfVersion = Parameter.Choice(
        "dxf-version",
        ["r2000", "r12"],
        "The edition of DXF. R12 is for old CAM programs."
    );

    public static readonly Parameter Units = Parameter.Choice(
        "units",
        ["mm", "inch"],
        "The unit of DXF, SVG, G-code, the table and messages. Inputs without a unit, "
            + "JSON and solids stay in mm."
    );

    public static readonly Parameter Points = Parameter.Choice(
        "points",
        ["tooth", "gear"],
        "Whether a point table holds one tooth or all of them."
    );

    public static bool InInches(Inputs inputs) => inputs.Choice(Units) == "inch";

    /// <summary>The tolerance of drawings and STEP.</summary>
    public static double OfCurves(Inputs inputs) => inputs.Number(Tolerance, CurveTolerance);

    public static double OfMesh(Inputs inputs, Part part) =>
        inputs.Number(Tolerance, part.UsualMeshTolerance);

    public static CurveStyle Style(Inputs inputs, CurveStyle otherwise)
    {
        if (!inputs.Has(Curves))
        {
            return otherwise;
        }

        return inputs.Choice(Curves) switch
        {
            "arcs" => CurveStyle.Arcs,
            "lines" => CurveStyle.Lines,
            _ => CurveStyle.Splines,
        };
    }
}

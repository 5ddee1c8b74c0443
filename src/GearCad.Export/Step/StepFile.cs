namespace GearCad.Export;

/// <summary>
/// Writes the numbered instances of an ISO 10303-21 file. Each method returns the number of what it
/// wrote.
/// </summary>
internal sealed class StepFile(TextSink sink)
{
    private int last;

    /// <summary>
    /// Users' text as a STEP string: quoted, in ASCII, with nothing that could end it.
    /// </summary>
    public static string Quote(string text) =>
        "'"
        + string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '\'' => "''",
                        '\\' => @"\\",
                        > 0xFFFF => FormattableString.Invariant($@"\X4\{rune.Value:X8}\X0\"),
                        < ' ' or > '~' => FormattableString.Invariant($@"\X2\{rune.Value:X4}\X0\"),
                        _ => rune.ToString(),
                    }
                )
        )
        + "'";

    /// <summary>A last argument that is true or false, with the closing bracket.</summary>
    public static string Flag(bool value) => value ? ",.T.)" : ",.F.)";

    /// <summary>An instance whose only numbers are references.</summary>
    public int Add(string text)
    {
        Begin(text).Text(";\n");
        return last;
    }

    /// <summary>
    /// An instance with one reference between two texts. A solid has thousands of these, so no
    /// string is built.
    /// </summary>
    public int Add(string before, int reference, string after)
    {
        Begin(before).Integer(reference).Text(after).Text(";\n");
        return last;
    }

    /// <summary>An instance with three references between two texts.</summary>
    public int Add(string before, int first, int second, int third, string after)
    {
        Begin(before)
            .Integer(first)
            .Text(",#")
            .Integer(second)
            .Text(",#")
            .Integer(third)
            .Text(after)
            .Text(";\n");
        return last;
    }

    /// <summary>An instance with a list of references between two texts.</summary>
    public int Add(string before, ReadOnlySpan<int> references, string after)
    {
        Begin(before);
        List(references).Text(after).Text(";\n");
        return last;
    }

    public int Point(Vec3 point) => Triple("CARTESIAN_POINT('',(", point, 9);

    public int Direction(Vec3 direction) => Triple("DIRECTION('',(", direction.Unit, 12);

    /// <summary>A frame, from its origin, its Z axis and its X axis.</summary>
    public int Frame(Vec3 origin, Vec3 axis, Vec3 reference) =>
        Add("AXIS2_PLACEMENT_3D('',#", Point(origin), Direction(axis), Direction(reference), ")");

    /// <summary>
    /// A circle or a cylinder about an upright axis, with its angle counted from a spoke.
    /// </summary>
    public int Round(string type, Vec3 center, Vec2 spoke, double radius)
    {
        int frame = Frame(center, new(0, 0, 1), spoke.At(0));
        Begin(type).Text("('',#").Integer(frame).Text(',').Number(radius).Text(");\n");
        return last;
    }

    public int Line(int start, Vec3 direction) =>
        Add($"LINE('',#{start},#{Add($"VECTOR('',#{Direction(direction)},1.0)")})");

    public int SplineCurve(int degree, ReadOnlySpan<int> points, IReadOnlyList<double> knots)
    {
        Begin($"B_SPLINE_CURVE_WITH_KNOTS('',{degree},");
        List(points).Text(",.UNSPECIFIED.,.F.,.F.");
        Knots(knots, true);
        Knots(knots, false).Text(",.UNSPECIFIED.);\n");
        return last;
    }

    /// <summary>
    /// A surface with the rail along u and a cubic profile along v, from a column of control points
    /// for each of the profile's. Open CASCADE counts the points for a volume integral from v
    /// alone; with the profile along u, its volumes are up to 1.2 % off.
    /// </summary>
    public int SplineSurface(IReadOnlyList<int[]> columns, IReadOnlyList<double> knots, Rail rail)
    {
        Begin($"B_SPLINE_SURFACE_WITH_KNOTS('',{rail.Degree},3,(");
        int[] row = new int[columns.Count];
        for (int i = 0; i < rail.Rows.Count; i++)
        {
            for (int k = 0; k < row.Length; k++)
            {
                row[k] = columns[k][i];
            }

            sink.Text(i == 0 ? "\n" : ",\n");
            List(row);
        }

        sink.Text("),\n.UNSPECIFIED.,.F.,.F.,.F.");
        Knots(rail.Knots, true);
        Knots(knots, true);
        Knots(rail.Knots, false);
        Knots(knots, false).Text(",.UNSPECIFIED.);\n");
        return last;
    }

    private TextSink Begin(string text) => sink.Text('#').Integer(++last).Text('=').Text(text);

    private int Triple(string start, Vec3 v, int decimals)
    {
        Begin(start)
            .Number(v.X, decimals)
            .Text(',')
            .Number(v.Y, decimals)
            .Text(',')
            .Number(v.Z, decimals)
            .Text("));\n");
        return last;
    }

    private TextSink List(ReadOnlySpan<int> references)
    {
        for (int i = 0; i < references.Length; i++)
        {
            sink.Text(
                    i == 0 ? "(#"
                    : i % 16 == 0 ? ",\n#"
                    : ",#"
                )
                .Integer(references[i]);
        }

        return sink.Text(')');
    }

    // STEP lists each knot once, and the multiplicities apart.
    private TextSink Knots(IReadOnlyList<double> knots, bool multiplicities)
    {
        for (int first = 0, next = 0; first < knots.Count; first = next)
        {
            while (next < knots.Count && knots[next] == knots[first])
            {
                next++;
            }

            sink.Text(first == 0 ? ",\n(" : ",");
            _ = multiplicities ? sink.Integer(next - first) : sink.Number(knots[first], 12);
        }

        return sink.Text(')');
    }
}

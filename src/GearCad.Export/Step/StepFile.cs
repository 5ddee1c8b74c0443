using System.Text;

namespace GearCad.Export;

/// <summary>
/// Writes the numbered instances of an ISO 10303-21 file. Each method returns the number of what it
/// wrote.
/// </summary>
internal sealed class StepFile(TextSink sink)
{
    // A thousandth of the distance at which a CAD program tells points apart.
    private const int LengthDecimals = 9;

    // Directions, angles and knots are multiplied by lengths of up to a few metres.
    private const int FineDecimals = 12;

    // Some readers cannot take lines of over 256 characters.
    private const int ReferencesPerLine = 16;

    private int last;

    /// <summary>
    /// Users' text as a STEP string: quoted, in ASCII, with nothing that could end it.
    /// </summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.EnumerateRunes().Select(Escape))}'";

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

    /// <summary>An instance with one reference between a text and some numbers.</summary>
    public int Add(string before, int reference, params ReadOnlySpan<double> numbers)
    {
        Begin(before).Integer(reference);
        foreach (double number in numbers)
        {
            sink.Text(',').Number(number, FineDecimals);
        }

        sink.Text(");\n");
        return last;
    }

    public int Point(Vec3 point) => Triple("CARTESIAN_POINT('',(", point, LengthDecimals);

    public int Frame(Placement frame)
    {
        int origin = Point(frame.Origin);
        int axis = Direction(frame.Axis);
        int xAxis = Direction(frame.XAxis);
        return Add("AXIS2_PLACEMENT_3D('',#", origin, axis, xAxis, ")");
    }

    /// <summary>A line through a point that is written already.</summary>
    public int Line(int point, Vec3 direction)
    {
        int vector = Add("VECTOR('',#", Direction(direction), ",1.0)");
        Begin("LINE('',#").Integer(point).Text(",#").Integer(vector).Text(");\n");
        return last;
    }

    public int SplineCurve(SplineBasis basis, ReadOnlySpan<int> points)
    {
        Begin("B_SPLINE_CURVE_WITH_KNOTS('',").Integer(basis.Degree).Text(',');
        List(points).Text(",.UNSPECIFIED.,.F.,.F.");
        Multiplicities(basis.Knots);
        DistinctKnots(basis.Knots).Text(",.UNSPECIFIED.);\n");
        return last;
    }

    /// <summary>A surface on control points that are written already, row after row.</summary>
    public int SplineSurface(SplineBasis u, SplineBasis v, ReadOnlySpan<int> points)
    {
        Begin("B_SPLINE_SURFACE_WITH_KNOTS('',");
        sink.Integer(u.Degree).Text(',').Integer(v.Degree).Text(",(");
        for (int row = 0; row < u.Count; row++)
        {
            sink.Text(row == 0 ? "\n" : ",\n");
            List(points.Slice(row * v.Count, v.Count));
        }

        sink.Text("),\n.UNSPECIFIED.,.F.,.F.,.F.");
        Multiplicities(u.Knots);
        Multiplicities(v.Knots);
        DistinctKnots(u.Knots);
        DistinctKnots(v.Knots).Text(",.UNSPECIFIED.);\n");
        return last;
    }

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '\'' => "''",
            '\\' => @"\\",
            > char.MaxValue => FormattableString.Invariant($@"\X4\{rune.Value:X8}\X0\"),
            < ' ' or > '~' => FormattableString.Invariant($@"\X2\{rune.Value:X4}\X0\"),
            _ => rune.ToString(),
        };

    // The index of the first knot that differs from a given one.
    private static int NextKnot(IReadOnlyList<double> knots, int index)
    {
        int next = index + 1;
        while (next < knots.Count && knots[next] == knots[index])
        {
            next++;
        }

        return next;
    }

    private int Direction(Vec3 unit) => Triple("DIRECTION('',(", unit, FineDecimals);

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
        sink.Text("(#").Integer(references[0]);
        for (int i = 1; i < references.Length; i++)
        {
            sink.Text(i % ReferencesPerLine == 0 ? ",\n#" : ",#").Integer(references[i]);
        }

        return sink.Text(')');
    }

    private void Multiplicities(IReadOnlyList<double> knots)
    {
        for (int i = 0; i < knots.Count; i = NextKnot(knots, i))
        {
            sink.Text(i == 0 ? ",\n(" : ",").Integer(NextKnot(knots, i) - i);
        }

        sink.Text(')');
    }

    private TextSink DistinctKnots(IReadOnlyList<double> knots)
    {
        for (int i = 0; i < knots.Count; i = NextKnot(knots, i))
        {
            sink.Text(i == 0 ? ",\n(" : ",").Number(knots[i], FineDecimals);
        }

        return sink.Text(')');
    }
}

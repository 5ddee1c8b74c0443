using System.Text;

namespace GearCad.Tests;

/// <summary>Writes a DXF as other programs do.</summary>
internal sealed class Sheet
{
    private readonly StringBuilder blocks = new();
    private StringBuilder entities = new();
    private int blockCount;

    /// <summary>The header's $INSUNITS.</summary>
    public int Header { get; init; }

    public int Decimals { get; init; } = 10;

    /// <summary>From the points that are given to those that are written.</summary>
    public Func<Vec2, Vec2> Place { get; set; } = point => point;

    /// <summary>
    /// Whether each piece of a polyline is an entity of its own, in a jumbled order.
    /// </summary>
    public bool Exploded { get; init; }

    public static List<Corner> Polygon(Vec2 center, double radius, int sides) =>
        [
            .. Enumerable
                .Range(0, sides)
                .Select(i => new Corner(center + Vec2.Polar(radius, Math.Tau * i / sides))),
        ];

    /// <summary>The letter E, whose arms repeat as a rack's teeth do.</summary>
    public static List<Corner> Letter(Vec2 at, double size)
    {
        (int X, int Y)[] grid =
        [
            (0, 0),
            (3, 0),
            (3, 1),
            (1, 1),
            (1, 2),
            (3, 2),
            (3, 3),
            (1, 3),
            (1, 4),
            (3, 4),
            (3, 5),
            (0, 5),
        ];
        return [.. grid.Select(cell => new Corner(at + size / 5 * new Vec2(cell.X, cell.Y)))];
    }

    public void Add(List<Corner> corners, bool closed = true)
    {
        if (!Exploded)
        {
            Polyline(corners, closed);
            return;
        }

        int[] order = [.. Enumerable.Range(0, closed ? corners.Count : corners.Count - 1)];
        new Random(order.Length).Shuffle(order);
        foreach (int i in order)
        {
            Corner to = new(corners[(i + 1) % corners.Count].At);
            if (corners[i].Bulge == 0)
            {
                Write($"0|LINE|{At(10, to.At)}|{At(11, corners[i].At)}");
            }
            else
            {
                Polyline([corners[i], to], closed: false);
            }
        }
    }

    public void AddCircle(Vec2 center, double radius)
    {
        double written = Place(center).DistanceTo(Place(center + new Vec2(radius, 0)));
        Write(Invariant($"0|CIRCLE|{At(10, center)}|40|{written}"));
    }

    /// <summary>Puts all that was drawn so far in a block, and inserts that.</summary>
    /// <returns>Where the INSERT takes a written point.</returns>
    public Func<Vec2, Vec2> Insert(
        Vec2 basePoint,
        Vec2 at,
        double scale,
        double degrees,
        bool mirrored
    )
    {
        string name = $"B{blockCount++}";
        blocks.Append(
            Invariant($"0|BLOCK|2|{name}|10|{basePoint.X}|20|{basePoint.Y}|{entities}0|ENDBLK|")
        );
        entities = new();
        double xScale = mirrored ? -scale : scale;
        Write(
            Invariant($"0|INSERT|2|{name}|10|{at.X}|20|{at.Y}|41|{xScale}|42|{scale}|50|{degrees}")
        );
        return point =>
            at
            + new Vec2(xScale * (point - basePoint).X, scale * (point - basePoint).Y).Rotated(
                double.DegreesToRadians(degrees)
            );
    }

    public void Save(string path)
    {
        string header = $"0|SECTION|2|HEADER|9|$INSUNITS|70|{Header}|0|ENDSEC|";
        string text =
            $"{header}0|SECTION|2|BLOCKS|{blocks}0|ENDSEC|0|SECTION|2|ENTITIES|{entities}0|ENDSEC|0|EOF|";
        File.WriteAllText(path, text.Replace('|', '\n'));
    }

    private void Polyline(List<Corner> corners, bool closed)
    {
        Write($"0|LWPOLYLINE|70|{(closed ? 1 : 0)}");
        foreach (var (at, bulge) in corners)
        {
            Write(bulge == 0 ? At(10, at) : Invariant($"{At(10, at)}|42|{bulge}"));
        }
    }

    private string At(int code, Vec2 point)
    {
        string Text(double value) =>
            value.ToString($"F{Decimals}", System.Globalization.CultureInfo.InvariantCulture);
        return $"{code}|{Text(Place(point).X)}|{code + 10}|{Text(Place(point).Y)}";
    }

    private void Write(string groups) => entities.Append(groups).Append('|');
}

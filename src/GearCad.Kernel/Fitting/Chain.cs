namespace GearCad.Kernel;

/// <summary>
/// A curve together with neighbours that are too short to be segments of their own.
/// </summary>
internal sealed class Chain : ICurve
{
    private readonly (ICurve Curve, double Length)[] links;
    private readonly int host;
    private readonly double length;

    private Chain((ICurve Curve, double Length)[] links)
    {
        this.links = links;
        length = links.Sum(link => link.Length);
        host = Array.IndexOf(links, links.MaxBy(link => link.Length));
    }

    /// <summary>
    /// The same path, with each curve under the given length taken into the next one (at the end,
    /// the one before).
    /// </summary>
    public static List<ICurve> Absorbing(IEnumerable<ICurve> path, double shortest)
    {
        List<List<(ICurve Curve, double Length)>> groups = [];
        List<(ICurve Curve, double Length)> open = [];
        foreach (var curve in path)
        {
            open.Add((curve, curve.RoughLength()));
            if (open[^1].Length >= shortest)
            {
                groups.Add(open);
                open = [];
            }
        }

        if (groups.Count == 0)
        {
            groups.Add([]);
        }

        groups[^1].AddRange(open);
        return groups.ConvertAll(group =>
            group.Count == 1 ? group[0].Curve : new Chain([.. group.Where(link => link.Length > 0)])
        );
    }

    public CurvePoint At(double t)
    {
        int i = 0;
        double along = t * length;
        for (; i < links.Length - 1 && along > links[i].Length; i++)
        {
            along -= links[i].Length;
        }

        var point = links[i]
            .Curve.At(t == 1 ? 1 : Math.Min(along / links[i].Length, 1))
            .Paced(length / links[i].Length);
        if (i == host)
        {
            return point;
        }

        // A speck beyond a corner lends its position but not its direction, which would bend the
        // whole neighbouring span.
        var near = links[host].Curve.At(i < host ? 0 : 1).Tangent;
        bool smooth = Math.Abs(links[i].Curve.At(i < host ? 1 : 0).Tangent.AngleTo(near)) < 0.01;
        return smooth ? point : point with { Tangent = near };
    }
}

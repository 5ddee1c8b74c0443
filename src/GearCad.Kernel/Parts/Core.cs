namespace GearCad.Kernel;

/// <summary>
/// A contour that runs straight through a part, and whether it goes on through the hub.
/// </summary>
internal readonly record struct Hole(Contour Contour, bool ThroughHub);

/// <summary>
/// What lies behind a part's teeth: bore, holes, hub, rim or back, with the allowance applied and
/// every wall checked.
/// </summary>
internal sealed class Core
{
    /// <summary>The material behind the root of a ring or a rack unless told, in modules.</summary>
    public const double UsualRim = 3;

    private readonly List<Hole> holes = [];
    private readonly List<(string Name, Vec2 Center, double Radius)> rounds = [];
    private readonly double allowance;

    /// <param name="body">The features.</param>
    /// <param name="kind">The kind of part.</param>
    /// <param name="module">The size of the teeth, in mm.</param>
    /// <param name="rootRadial">The root's level before the allowance.</param>
    /// <param name="deepestRadial">
    /// The lowest level that the finished teeth reach, their end chamfer included.
    /// </param>
    public Core(Body body, PartKind kind, double module, double rootRadial, double deepestRadial)
    {
        allowance = body.Allowance;
        Refuse(
            kind != PartKind.Wheel,
            "only an external gear has a bore, a hub or lightening holes",
            ("bore", body.Bore),
            ("hub-diameter", body.HubDiameter),
            ("lightening-holes", body.LighteningHoles)
        );
        Refuse(kind != PartKind.Ring, "only a ring has a rim", ("rim-diameter", body.RimDiameter));
        Refuse(kind == PartKind.Bar, "a rack has no bolt circle", ("bolt-holes", body.BoltHoles));
        Refuse(
            body.HubDiameter is null,
            "a hub needs its diameter",
            ("hub-length", body.HubLength)
        );
        Root = Math.Abs(deepestRadial);
        Free = kind == PartKind.Wheel ? 0 : double.PositiveInfinity;
        if (kind != PartKind.Wheel)
        {
            var (name, given, times) =
                kind == PartKind.Ring
                    ? ("rim-diameter", body.RimDiameter, 2)
                    : ("pitch-height", body.PitchHeight, 1);
            Free = Back =
                (Limits.Size.Check(name, given) / times ?? UsualRim * module - rootRadial)
                + allowance;
            Wall(
                Back - Root,
                name,
                $"it leaves no material behind the root, which is at {times * Root:0.####} mm"
            );
        }

        if (Limits.Size.Check("hub-diameter", body.HubDiameter) is { } hub)
        {
            (HubRadius, HubLength) = (
                hub / 2 + allowance,
                Limits.Size.Check("hub-length", body.HubLength) ?? body.Width
            );
            Wall(HubRadius, "hub-diameter", $"the allowance leaves nothing of the hub");
            Wall(
                Root - HubRadius,
                "hub-diameter",
                $"the hub reaches the root diameter of {2 * Root:0.####} mm"
            );
            Free = HubRadius;
        }

        AddBore(body);
        AddHoles(body.BoltHoles, "bolt", 0, kind);
        AddHoles(body.LighteningHoles, "lightening", 0.5, kind);
    }

    public IReadOnlyList<Hole> Holes => holes;

    /// <summary>The bore, if there is one. It is the first of the holes.</summary>
    public Contour? Bore { get; private set; }

    /// <summary>A ring's outside radius, or the y of a rack's back; zero on a wheel.</summary>
    public double Back { get; }

    /// <summary>Zero without a hub.</summary>
    public double HubRadius { get; }

    public double HubLength { get; }

    /// <summary>The radius, or a rack's y, at which the teeth end.</summary>
    public double Root { get; }

    /// <summary>
    /// The radius up to which the band behind <see cref="Root"/> is free of features.
    /// </summary>
    public double Free { get; private set; }

    /// <summary>The thinnest wall or smallest hole, in mm. A fit must be well within it.</summary>
    public double Thinnest { get; private set; } = double.PositiveInfinity;

    private static void Refuse(
        bool when,
        string cause,
        params (string Parameter, object? Value)[] features
    )
    {
        if (
            when
            && Array.Find(features, feature => feature.Value is not null).Parameter is { } parameter
        )
        {
            throw new DesignException(parameter, $"{cause}");
        }
    }

    private void Wall(
        double thickness,
        string parameter,
        Sentence cause,
        params string[] alternatives
    ) =>
        Thinnest =
            thickness >= Limits.Shortest
                ? Math.Min(Thinnest, thickness)
                : throw new DesignException(parameter, cause, alternatives);

    private void AddBore(Body body)
    {
        if (Bores.Of(body) is not { } nominal)
        {
            return;
        }

        Bore = (allowance == 0 ? nominal : nominal.Offset(allowance))
            ?? throw new DesignException("allowance", $"it closes the bore or its keyway", "bore");
        double reach = Bore.Reach();
        string what = body.Keyway ? "keyway" : "bore";
        Wall(Bore.DistanceTo(default), "allowance", $"it closes the bore", "bore");
        Wall(
            Root - reach,
            "bore",
            $"the {what} reaches the root diameter of {2 * Root:0.####} mm",
            "keyway-depth"
        );
        if (HubRadius > 0)
        {
            Wall(
                HubRadius - reach,
                "hub-diameter",
                $"the {what}, which reaches a diameter of {2 * reach:0.####} mm, breaks through the hub",
                "bore"
            );
        }

        holes.Add(new(Bore, HubRadius > 0));
        Free = Math.Max(Free, reach);
    }

    private void AddHoles(HoleCircle? circle, string name, double phase, PartKind kind)
    {
        if (circle is null)
        {
            return;
        }

        string count = name + "-holes";
        string across = name + "-circle";
        string size = name + "-diameter";
        Limits.HoleCount.Check(count, circle.Count);
        double radius = Limits.Size.Check(size, circle.Diameter) / 2 - allowance;
        double orbit = Limits.Size.Check(across, circle.CircleDiameter) / 2;
        bool ring = kind == PartKind.Ring;
        Wall(radius, size, $"the allowance closes the {name} holes", "allowance");
        Wall(
            ring ? orbit - radius - Root : Root - orbit - radius,
            across,
            $"the {name} holes reach the root diameter of {2 * Root:0.####} mm",
            size
        );
        if (ring)
        {
            Wall(
                Back - orbit - radius,
                across,
                $"the {name} holes break through the rim diameter of {2 * Back:0.####} mm",
                "rim-diameter",
                size
            );
        }

        if (HubRadius > 0)
        {
            Wall(
                Math.Abs(orbit - HubRadius) - radius,
                across,
                $"the {name} holes collide with the side of the hub",
                size,
                "hub-diameter"
            );
        }

        for (int i = 0; i < circle.Count; i++)
        {
            var center = Vec2.Polar(orbit, (i + phase) * Math.Tau / circle.Count);
            if (Bore is not null)
            {
                Wall(
                    Inside(Bore, center) ? 0 : Bore.DistanceTo(center) - radius,
                    across,
                    $"the {name} holes collide with the bore",
                    size,
                    "bore"
                );
            }

            foreach (var other in rounds)
            {
                string what = other.Name == name ? "each other" : $"the {other.Name} holes";
                Wall(
                    center.DistanceTo(other.Center) - radius - other.Radius,
                    size,
                    $"the {name} holes collide with {what}",
                    count,
                    across
                );
            }

            rounds.Add((name, center, radius));
            holes.Add(new(Contour.Hole(center, radius), orbit < HubRadius));
        }

        Free = ring ? Math.Min(Free, orbit - radius) : Math.Max(Free, orbit + radius);
    }

    // A clockwise contour winds once backward round the points that it encloses.
    private static bool Inside(Contour hole, Vec2 point)
    {
        const int Steps = 256;
        return hole.Segments.Sum(s =>
                Enumerable
                    .Range(0, Steps)
                    .Sum(i =>
                        (s.At((double)i / Steps).Position - point).AngleTo(
                            s.At((i + 1.0) / Steps).Position - point
                        )
                    )
            ) < -Math.PI;
    }
}

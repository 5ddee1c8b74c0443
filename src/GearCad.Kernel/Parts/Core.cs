namespace GearCad.Kernel;

/// <summary>
/// What lies behind a part's teeth: bore, holes, hub, rim or back, with the allowance applied and
/// every wall checked.
/// </summary>
/// <param name="body">The features.</param>
/// <param name="deepestRadial">
/// The lowest radial that the finished teeth reach, their end chamfer included.
/// </param>
internal abstract class Core(Body body, double deepestRadial)
{
    private readonly List<Hole> holes = [];
    private readonly List<CoreWall> walls = [];

    public IReadOnlyList<Hole> Holes => holes;

    /// <summary>The walls that carry a load: of each kind, the thinnest.</summary>
    public IReadOnlyList<CoreWall> Walls => walls;

    /// <summary>The bore, if there is one. It is the first of the holes.</summary>
    public Contour? Bore { get; protected set; }

    /// <summary>A ring's outside radius, or the y of a rack's back; zero on a wheel.</summary>
    public double Back { get; protected init; }

    /// <summary>Zero without a hub.</summary>
    public double HubRadius { get; protected set; }

    /// <summary>Zero without a hub.</summary>
    public double HubLength { get; protected set; }

    /// <summary>The radius, or a rack's y, at which the teeth end.</summary>
    public double Root { get; } = Math.Abs(deepestRadial);

    /// <summary>
    /// The radius, or a rack's y, up to which the band behind <see cref="Root"/> is free of
    /// features.
    /// </summary>
    public double Free { get; protected set; }

    /// <summary><see cref="Free"/> as a radial of the <see cref="ToothFrame"/>.</summary>
    public abstract double FreeRadial { get; }

    /// <summary>The thinnest wall or smallest hole, in mm. A fit must be well within it.</summary>
    public double Thinnest { get; private set; } = double.PositiveInfinity;

    protected Body Body => body;

    /// <summary>Refuses a feature that this part cannot have, if it is given.</summary>
    protected static void Refuse(object? feature, string parameter, string cause)
    {
        if (feature is not null)
        {
            throw new DesignException(parameter, $"{cause}");
        }
    }

    protected void RefuseWheelFeatures()
    {
        const string Cause = "only an external gear has a bore, a hub or lightening holes";
        Refuse(body.Bore, "bore", Cause);
        Refuse(body.HubDiameter, "hub-diameter", Cause);
        Refuse(body.LighteningHoles, "lightening-holes", Cause);
    }

    protected void RefuseRim() => Refuse(body.RimDiameter, "rim-diameter", "only a ring has a rim");

    protected void RefusePitchHeight() =>
        Refuse(body.PitchHeight, "pitch-height", "only a rack has a pitch height");

    protected void RefuseHubLength() =>
        Refuse(body.HubLength, "hub-length", "a hub needs its diameter");

    /// <summary>Refuses a wall that is too thin to be made, and otherwise notes it.</summary>
    protected void CheckWall(
        double thickness,
        string parameter,
        Sentence cause,
        params string[] alternatives
    )
    {
        if (!(thickness >= Limits.Shortest))
        {
            throw new DesignException(parameter, cause, alternatives);
        }

        Thinnest = Math.Min(Thinnest, thickness);
    }

    /// <summary>Checks the wall between the root and the <see cref="Back"/>.</summary>
    /// <param name="parameter">The parameter that sets the back.</param>
    /// <param name="root">The root, measured as that parameter is.</param>
    protected void CheckBack(string parameter, double root)
    {
        CheckWall(
            Back - Root,
            parameter,
            $"it leaves no material behind the root, which is at {root:0.####} mm"
        );
        Add(new CoreWall("the roots and the back", Back - Root, [parameter]));
    }

    protected void Add(CoreWall wall)
    {
        int same = walls.FindIndex(other => other.Between == wall.Between);
        if (same < 0)
        {
            walls.Add(wall);
        }
        else if (wall.Thickness < walls[same].Thickness)
        {
            walls[same] = wall;
        }
    }

    protected void Add(Hole hole) => holes.Add(hole);
}

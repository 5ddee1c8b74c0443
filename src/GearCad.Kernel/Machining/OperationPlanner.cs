namespace GearCad.Kernel;

/// <summary>
/// The order of cuts for a part: holes first, and last the contour that frees it.
/// </summary>
internal sealed class OperationPlanner
{
    // Hundreds of megabytes of program, far more than a controller takes.
    private const double MostMoves = 20 * Million;
    private const double Million = 1e6;

    // A finishing pass goes down in steps too where roughing leaves more than this many times the
    // finishing stock.
    private const double HeavyFinish = 3;

    private readonly SweptPart part;
    private readonly MachiningSettings settings;
    private readonly List<MachiningOperation> operations = [];

    private OperationPlanner(SweptPart part, MachiningSettings settings)
    {
        this.part = part;
        this.settings = settings;
    }

    private long Steps => settings.Milling?.Steps ?? 1;

    private double FinishStock => settings.Milling?.FinishStock ?? 0;

    /// <summary>
    /// The operations for a cutter that is known to fit, or a refusal of a program that is too
    /// long.
    /// </summary>
    public static IReadOnlyList<MachiningOperation> Plan(SweptPart part, MachiningSettings settings)
    {
        OperationPlanner planner = new(part, settings);
        planner.AddHoles();
        planner.AddTeeth();
        if (part.Rim is { } rim)
        {
            planner.AddPlain("rim", rim);
        }

        planner.CheckLength();
        return [.. planner.operations];
    }

    private static double Length(Segment lineOrArc) => lineOrArc.At(0).Speed;

    private double Height(Segment segment) => part.Tooth.Frame.Radial(segment.PointAt(0.5));

    private void AddHoles()
    {
        int number = 0;
        foreach (var hole in part.Holes)
        {
            if (hole == part.Core.Bore)
            {
                AddPlain("bore", hole);
                continue;
            }

            number++;
            AddPlain(FormattableString.Invariant($"hole {number}"), hole);
        }
    }

    // The lead-in leaves a mark, so it goes on the back of a rack, and else on a tooth's tip.
    private void AddTeeth()
    {
        Contour? Path(double radius) => CutterPaths.RoundTeeth(part, radius, settings.Tolerance);
        Add("teeth", Path, part.OutlineHasBack ? Length : Height, part.Teeth);
    }

    private void AddPlain(string name, Contour contour) =>
        Add(name, radius => CutterPaths.Beside(contour, radius), Length, repeats: 1);

    /// <summary>Adds roughing, where it is wanted and fits, and the cut to size.</summary>
    /// <param name="name">The contour's name.</param>
    /// <param name="path">The path at a distance from the contour, if there is one.</param>
    /// <param name="merit">How good a segment is as the place to lead in.</param>
    /// <param name="repeats">How many times the contour repeats itself.</param>
    private void Add(
        string name,
        Func<double, Contour?> path,
        Func<Segment, double> merit,
        int repeats
    )
    {
        double radius = settings.CutterDiameter / 2;
        var finish = path(radius)!;
        var rough = FinishStock > 0 ? path(radius + FinishStock) : null;
        if (rough is null)
        {
            operations.Add(new(name, Circuit(finish, merit), Steps));
            return;
        }

        long finishingPasses = LeavesMuch(rough, finish, repeats) ? Steps : 1;
        operations.Add(new(name + ", roughing", Circuit(rough, merit), Steps));
        operations.Add(new(name + ", finishing", Circuit(finish, merit), finishingPasses));
    }

    // Two repeats of the path show every place where roughing could not enter.
    private bool LeavesMuch(Contour rough, Contour finish, int repeats)
    {
        var sample = finish.Segments.Take(2 * finish.Segments.Count / repeats);
        double left = CutterPaths.GreatestDistance(sample, rough);
        return left > HeavyFinish * FinishStock + 2 * settings.Tolerance;
    }

    private CutterCircuit Circuit(Contour path, Func<Segment, double> merit)
    {
        var circuit = CutterCircuit.Round(path, merit, settings.LeadRadius);
        bool climb = settings.Milling?.Direction == MillingDirection.Climb;
        return climb ? circuit.Reversed() : circuit;
    }

    private void CheckLength()
    {
        double moves = operations.Sum(operation =>
            (double)operation.Moves.Count * operation.Passes
        );
        if (moves > MostMoves)
        {
            throw new DesignException(
                "step-down",
                $"the program would have {moves / Million:0.#} million moves, "
                    + $"and can have {MostMoves / Million}",
                "tolerance"
            );
        }
    }
}

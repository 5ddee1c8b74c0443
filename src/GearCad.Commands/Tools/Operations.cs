namespace GearCad.Commands;

/// <summary>
/// The order of cuts for a part: holes first, and last the contour that frees it.
/// </summary>
internal static class Operations
{
    private const double MostMoves = 20_000_000;

    /// <summary>
    /// A finishing pass goes down in steps too where roughing leaves more than this many times the
    /// finishing stock.
    /// </summary>
    private const double HeavyFinish = 3;

    /// <summary>
    /// The operations for a cutter that is known to fit, or a refusal of a program that is too
    /// long.
    /// </summary>
    public static List<Operation> For(Part part, Machining settings, double tolerance)
    {
        static double Longest(Segment segment) => segment.At(0).Speed;
        double Highest(Segment segment) => part.Tooth.Frame.Radial(segment.At(0.5).Position);
        List<Operation> operations = [];
        void Add(
            string name,
            Func<double, Contour?> path,
            Func<Segment, double> merit,
            int repeats = 1
        )
        {
            Circuit Round(Contour contour) =>
                Circuit.Round(contour, merit, settings.Lead, settings.Climb);
            var finish = path(settings.Diameter / 2)!;
            if (
                (
                    settings.FinishStock > 0
                        ? path(settings.Diameter / 2 + settings.FinishStock)
                        : null
                )
                is not { } rough
            )
            {
                operations.Add(new(name, Round(finish), true));
                return;
            }

            double left = CutterPaths.Apart(
                finish.Segments.Take(2 * finish.Segments.Count / repeats),
                rough
            );
            operations.Add(new(name + ", roughing", Round(rough), true));
            operations.Add(
                new(
                    name + ", finishing",
                    Round(finish),
                    left > HeavyFinish * settings.FinishStock + 2 * tolerance
                )
            );
        }

        foreach (var (i, hole) in part.Holes.Index())
        {
            Add(
                hole == part.Core.Bore
                    ? "bore"
                    : Invariant($"hole {(part.Core.Bore is null ? i + 1 : i)}"),
                r => CutterPaths.Beside(hole, r),
                Longest
            );
        }

        Add(
            "teeth",
            radius => CutterPaths.Teeth(part, radius, tolerance),
            part.Kind == PartKind.Bar ? Longest : Highest,
            part.Teeth
        );
        if (part.Rim is { } rim)
        {
            Add("rim", radius => CutterPaths.Beside(rim, radius), Longest);
        }

        double moves = operations.Sum(operation =>
            operation.Circuit.Moves.Count * (operation.Stepped ? settings.Steps : 1)
        );
        return moves <= MostMoves
            ? operations
            : throw new DesignException(
                "step-down",
                $"the program would have {moves / 1e6:0.#} million moves, and can have {MostMoves / 1e6}",
                "tolerance"
            );
    }
}

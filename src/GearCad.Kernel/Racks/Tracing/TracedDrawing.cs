using System.Collections.Concurrent;

namespace GearCad.Kernel;

/// <summary>
/// A drawing or a table of measurements, as paths of points: the input of <see cref="DrawnRack"/>
/// and <see cref="InverseRack"/>. Both find the teeth among the other paths.
/// </summary>
/// <remarks>
/// A drawing remembers the curves that were fitted to it, so keep one object for all the sizes that
/// you try. Several threads may share it.
/// </remarks>
public sealed class TracedDrawing
{
    internal const double MmPerInch = 25.4;

    // A search tries sizes without end, and what was fitted for the earlier ones must not pile up.
    private const int MostRemembered = 64;

    private readonly ConcurrentDictionary<object, object> remembered = new();

    /// <summary>A drawing of some paths.</summary>
    public TracedDrawing(IEnumerable<TracedPath> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        Paths = [.. paths];
    }

    /// <summary>The paths, in any order.</summary>
    public IReadOnlyList<TracedPath> Paths { get; }

    /// <summary>
    /// The length in mm of the unit that the drawing states. Null where it states none: it is then
    /// in mm or in inches, whichever fits the size of the teeth.
    /// </summary>
    public double? Unit { get; init; }

    /// <summary>The paths that have some length.</summary>
    /// <exception cref="InvalidDataException">There is none, or a number is faulty.</exception>
    internal List<DrawnPath> Drawn => field ??= CheckedPaths();

    /// <summary>The stretches of equal teeth, the one with most teeth first.</summary>
    internal List<ToothedRun> Runs =>
        field ??= [
            .. Drawn
                .Concat(SeparateTeeth.Among(Drawn))
                .Select(path => path.Run)
                .OfType<ToothedRun>()
                .OrderByDescending(run => run.BendCount),
        ];

    internal DrawnWheels Wheels => field ??= new(this);

    /// <summary>
    /// The paths that may be a single tooth or a part of one, the likeliest first.
    /// </summary>
    /// <exception cref="InvalidDataException">The profile has a gap.</exception>
    internal List<DrawnPath> LoneProfiles => field ??= LoneProfile.Among(Drawn);

    /// <summary>A drawing of one path, whose points have no rounding.</summary>
    public static TracedDrawing Through(IEnumerable<Vec2> points) =>
        new([new TracedPath(points.Select(point => new TracedPoint(point)))]);

    /// <summary>
    /// Does some work on a drawing, and turns a fault of the drawing into the refusal of the
    /// parameter that gave it.
    /// </summary>
    internal static T Blaming<T>(string parameter, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidDataException fault)
        {
            throw new DesignException(parameter, $"{fault.Message}");
        }
    }

    /// <summary>
    /// The result of the first candidate that has one, or else the first one's fault.
    /// </summary>
    internal static T FirstThatWorks<TCandidate, T>(
        IEnumerable<TCandidate> candidates,
        Func<TCandidate, T> work
    )
    {
        Exception? first = null;
        foreach (var candidate in candidates)
        {
            try
            {
                return work(candidate);
            }
            catch (Exception fault) when (fault is InvalidDataException or DesignException)
            {
                first ??= fault;
            }
        }

        throw first ?? new InvalidDataException("it shows no teeth");
    }

    /// <summary>A result that depends on this drawing and on the key alone.</summary>
    internal T Once<T>(object key, Func<T> make)
        where T : class
    {
        if (remembered.Count > MostRemembered)
        {
            remembered.Clear();
        }

        return (T)remembered.GetOrAdd((typeof(T), key), _ => make());
    }

    private List<DrawnPath> CheckedPaths()
    {
        if (Unit is { } unit && !(unit > 0 && double.IsFinite(unit)))
        {
            throw new InvalidDataException("its unit must be a positive length");
        }

        if (!Paths.All(path => path.Rounding >= 0 && double.IsFinite(path.Rounding)))
        {
            throw new InvalidDataException("its rounding must be a length, or zero");
        }

        List<DrawnPath> drawn =
        [
            .. Paths.Select(path => new DrawnPath(path)).Where(path => path.Length > 0),
        ];
        return drawn.Count > 0 ? drawn : throw Tracing.TooFewPoints();
    }
}

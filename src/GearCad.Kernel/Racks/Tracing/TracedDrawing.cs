using System.Collections.Concurrent;

namespace GearCad.Kernel;

/// <summary>
/// A drawing or a table of measurements, as paths of points: the input of <see cref="DrawnRack"/>
/// and <see cref="InverseRack"/>. Both need a drawing whose only path is the profile.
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

    /// <summary>The profile's points, with those that its normals add between them.</summary>
    /// <exception cref="InvalidDataException">The drawing is not one path of points.</exception>
    internal Mark[] Marks => field ??= PathMarks.Of(CheckedProfile());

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

    /// <summary>The profile, measured from a point of the drawing, and then scaled.</summary>
    internal Tracing Trace(Vec2 origin, double scale) =>
        new(
            Marks.Select(mark => mark with { At = scale * (mark.At - origin) }),
            scale * Paths[0].Rounding
        );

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

    private TracedPath CheckedProfile()
    {
        if (Paths is not [var profile])
        {
            throw new InvalidDataException("it must have one path, the profile");
        }

        if (Unit is { } unit && !(unit > 0 && double.IsFinite(unit)))
        {
            throw new InvalidDataException("its unit must be a positive length");
        }

        if (!(profile.Rounding >= 0 && double.IsFinite(profile.Rounding)))
        {
            throw new InvalidDataException("its rounding must be a length, or zero");
        }

        return profile.Points.Count > 0 ? profile : throw Tracing.TooFewPoints();
    }
}

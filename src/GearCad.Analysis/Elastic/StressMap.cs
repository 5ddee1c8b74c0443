namespace GearCad.Analysis;

/// <summary>
/// The greatest principal stress in and around a loaded tooth, on a square grid. The tooth stands
/// along +Y in its normal section, with the origin on its reference circle. Lengths are in mm.
/// </summary>
public sealed class StressMap
{
    // In modules: the grid's step, and the margins round the tooth.
    private const double GridStep = 0.07;
    private const double BelowRoot = 1.3;
    private const double AboveTip = 0.15;

    // In pitches: to the middle of the neighbours' flanks.
    private const double HalfWidth = 0.8;

    private readonly double[] values;

    /// <param name="tooth">The solved tooth.</param>
    /// <param name="scale">The MPa for each unit of its stress.</param>
    internal StressMap(LoadedTooth tooth, double scale)
    {
        var section = tooth.Section;
        double module = section.Module;
        Vec2 corner = new(-HalfWidth * section.Pitch, section.RootHeight - BelowRoot);
        double top = section.HeightOf(section.Tooth.TipRadial) + AboveTip;
        Columns = (int)Math.Ceiling(-2 * corner.X / GridStep) + 1;
        Rows = (int)Math.Ceiling((top - corner.Y) / GridStep) + 1;

        StressProbe probe = new(tooth);
        double At(int i) => probe.TensionAt(corner + GridStep * new Vec2(i % Columns, i / Columns));
        values = [.. Enumerable.Range(0, Columns * Rows).Select(i => scale * At(i))];
        Corner = module * corner;
        Step = module * GridStep;
        Outline = [.. probe.Outline.Select(point => module * point)];
        LoadPosition = module * tooth.Load.Position;
        LoadDirection = tooth.Load.Inward;
        PeakPosition = module * tooth.PeakPosition;
    }

    /// <summary>The grid's first point, with the least X and Y.</summary>
    public Vec2 Corner { get; }

    /// <summary>The distance between neighbouring points of the grid.</summary>
    public double Step { get; }

    /// <summary>The number of points along X.</summary>
    public int Columns { get; }

    /// <summary>The number of points along Y.</summary>
    public int Rows { get; }

    /// <summary>The closed outline of the teeth that were solved, and of their backing.</summary>
    public IReadOnlyList<Vec2> Outline { get; }

    /// <summary>Where the load acts.</summary>
    public Vec2 LoadPosition { get; }

    /// <summary>The unit vector along which it acts.</summary>
    public Vec2 LoadDirection { get; }

    /// <summary>Where the root stress is.</summary>
    public Vec2 PeakPosition { get; }

    /// <summary>
    /// The stress in MPa at a point of the grid, or zero where nothing is in tension. It is carried
    /// on a little way beyond the <see cref="Outline"/>, so that a picture can be cut to that.
    /// </summary>
    public double At(int column, int row) => values[row * Columns + column];
}

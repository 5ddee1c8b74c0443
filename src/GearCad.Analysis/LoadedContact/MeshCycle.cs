namespace GearCad.Analysis;

/// <summary>The loaded mesh as it turns through one pitch.</summary>
internal sealed class MeshCycle
{
    /// <summary>The evenly spaced positions in a pitch.</summary>
    public const int UsualPositions = 48;

    // The step is halved so many times about the highest pressure and the greatest lag. Both may be
    // sharp peaks, where one pair hands over to the next.
    private const int PeakHalvings = 4;

    // A load on fewer slices than this is not resolved, and they are made thinner by the factor, as
    // far as the limit.
    private const int FewestBearingSlices = 12;
    private const int RefinementFactor = 4;
    private const int MostRefinement = 16;

    // The even positions first, and then those that may hold an extreme.
    private readonly List<MeshPosition> positions = [];
    private readonly int evenCount;
    private SliceLoad peak;

    private MeshCycle(PairTable table, FaceGap gap, int evenCount, int refinement)
    {
        Table = table;
        Gap = gap;
        Slices = new(table.Teeth, gap, refinement);
        this.evenCount = evenCount;
    }

    public PairTable Table { get; }

    public FaceGap Gap { get; }

    public Slices Slices { get; }

    public ElasticPair Teeth => Table.Teeth;

    /// <summary>The evenly spaced positions, from a roll of zero.</summary>
    public IEnumerable<MeshPosition> EvenPositions => positions.Take(evenCount);

    /// <summary>The highest <see cref="SliceLoad.Pressure"/>.</summary>
    public double PeakPressure => peak.Pressure(Teeth.NominalLineLoad);

    /// <summary>The highest line load on an edge.</summary>
    public double EdgeLoad => AllLoads.Max(load => load.State.OnFlanks ? 0 : load.LineLoad);

    /// <summary>The most that any slice gives, along the transverse normal.</summary>
    public double GreatestApproach => AllLoads.Max(load => load.Approach);

    /// <summary>The greatest <see cref="Error"/>.</summary>
    public double GreatestError => positions.Max(Error);

    /// <summary>The range of the <see cref="Error"/>.</summary>
    public double TransmissionError => GreatestError - positions.Min(Error);

    /// <summary>Whether the teeth give too much for the figures to hold.</summary>
    public bool IsOverloaded => GreatestError > PairTable.MostLag * Teeth.Module;

    /// <summary>The slices that bear, at every position.</summary>
    public IEnumerable<SliceLoad> AllLoads => positions.SelectMany(position => position.Loads);

    /// <summary>The roll from one even position to the next.</summary>
    public double Step => Teeth.Gearing.Pitch / evenCount;

    /// <summary>
    /// The cycle, or null if it cannot be solved. On a helix it matters which end of the face
    /// misalignment opens, so the end that gives the higher pressure is taken.
    /// </summary>
    public static MeshCycle? Solve(PairTable table, FaceGap gap, int positions = UsualPositions)
    {
        var cycle = table.IsSound ? Resolved(table, gap, positions) : null;
        bool endsDiffer = table.Teeth.TwistRate != 0 || gap.Pinion.Width != gap.Mate.Width;
        if (cycle is null || gap.Misalignment == 0 || !endsDiffer)
        {
            return cycle;
        }

        var other = Resolved(table, gap with { Misalignment = -gap.Misalignment }, positions);
        return other?.PeakPressure <= cycle.PeakPressure ? cycle : other;
    }

    /// <summary>
    /// How far the mate is behind the foremost place that it takes without a load, in mm along the
    /// reference circle.
    /// </summary>
    public double Error(MeshPosition position) =>
        (position.Lag - Table.LeastGap)
        * Teeth.Gearing.Pinion.Spec.Radius
        / Teeth.Gearing.PinionRadius;

    /// <summary>
    /// The load on each slice in N/mm: the sum over the teeth, as a mean in time.
    /// </summary>
    public double[] FaceLoads()
    {
        double[] loads = new double[Slices.Count];
        foreach (var load in EvenPositions.SelectMany(position => position.Loads))
        {
            loads[load.Slice] += load.LineLoad / evenCount;
        }

        return loads;
    }

    /// <summary>
    /// The highest line load in N/mm, anywhere along the face, on flanks that touch as they do at
    /// a roll of the path; null if a position cannot be solved.
    /// </summary>
    public double? LineLoadAt(double roll)
    {
        double highest = 0;
        foreach (double offset in TellingOffsets())
        {
            if (MeshPosition.Solve(Table, Slices, roll - offset) is not { } position)
            {
                return null;
            }

            var there = position.Loads.Where(load => Math.Abs(load.Roll - roll) < Step / 2);
            highest = there.Select(load => load.LineLoad).Append(highest).Max();
        }

        return highest;
    }

    private static MeshCycle? Resolved(PairTable table, FaceGap gap, int positions)
    {
        for (int refinement = 1; refinement <= MostRefinement; refinement *= RefinementFactor)
        {
            MeshCycle cycle = new(table, gap, positions, refinement);
            if (!Enumerable.Range(0, positions).All(i => cycle.TryAdd(i * cycle.Step)))
            {
                return null;
            }

            if (cycle.FaceLoads().Count(load => load > 0) >= FewestBearingSlices)
            {
                bool solved =
                    cycle.IsOverloaded || (cycle.TryAddExtremes() && cycle.PeakPressure > 0);
                return solved ? cycle : null;
            }
        }

        return null;
    }

    // The roll offsets of the slices at which a load may be highest: both ends of the face, its
    // middle, and the one that carries most.
    private IEnumerable<double> TellingOffsets()
    {
        double[] loads = FaceLoads();
        int[] telling = [0, Slices.Count / 2, Slices.Count - 1, Array.IndexOf(loads, loads.Max())];
        return telling.Select(slice => Slices.RollOffsets[slice]).Distinct();
    }

    // A flank's pressure often rises right up to an edge, and an edge's load is highest there.
    private bool TryAddExtremes()
    {
        double[] offsets = [.. TellingOffsets()];
        return Table.EdgeRolls.All(roll => offsets.All(offset => TryAdd(roll - offset)))
            && TryCloseIn(() => peak.Roll - Slices.RollOffsets[peak.Slice])
            && TryCloseIn(() => positions.MaxBy(Error)!.Roll);
    }

    // Adds positions to both sides of the best so far, ever nearer to it.
    private bool TryCloseIn(Func<double> bestRoll)
    {
        for (int i = 1; i <= PeakHalvings; i++)
        {
            double roll = bestRoll();
            double step = Math.ScaleB(Step, -i);
            if (!TryAdd(roll - step) || !TryAdd(roll + step))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryAdd(double roll)
    {
        if (MeshPosition.Solve(Table, Slices, roll) is not { } position)
        {
            return false;
        }

        positions.Add(position);
        double nominal = Teeth.NominalLineLoad;
        peak = position.Loads.Append(peak).MaxBy(load => load.Pressure(nominal));
        return true;
    }
}

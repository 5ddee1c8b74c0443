namespace GearCad.Analysis;

/// <summary>
/// The states of a pair of teeth at every roll at which they could bear, within the path of contact
/// and beyond its ends. Each slice of each tooth passes through the same states, so one table
/// serves the whole mesh.
/// </summary>
internal sealed class PairTable
{
    /// <summary>
    /// In modules. A mate that lags by more has teeth bent too far for small deflections.
    /// </summary>
    public const double MostLag = 0.2;

    // Stations to a pitch. Beyond the path the gap is a parabola, which their chords follow within
    // about a ten-thousandth of a module.
    private const int Steps = 64;

    // The first scan, for the rolls that matter, takes one station in so many.
    private const int ScanStride = 8;

    // They find the roll at which an edge takes over within a millionth of a pitch.
    private const int EdgeHalvings = 14;

    private readonly List<double> rolls = [];
    private readonly List<PairState> states = [];
    private readonly List<double> edgeRolls = [];

    public PairTable(ElasticPair teeth)
    {
        Teeth = teeth;
        Touch? before = null;
        foreach (var touch in StationRolls().Select(teeth.Nearest))
        {
            if (before is { } last && teeth.IsOnFlanks(last) != teeth.IsOnFlanks(touch))
            {
                AddChangeOfEdge(last, touch);
            }

            Add(touch);
            before = touch;
        }

        LeastGap = states.Min(state => state.Gap);
        for (int i = 0; i < states.Count; i++)
        {
            double coupling = teeth.Coupling(states[i], At(rolls[i] + teeth.Gearing.Pitch));
            states[i] = states[i] with { Coupling = coupling };
        }
    }

    public ElasticPair Teeth { get; }

    /// <summary>The rolls beyond which the teeth are apart.</summary>
    public Interval Rolls => new(rolls[0], rolls[^1]);

    /// <summary>The gap of the foremost place that the unloaded mate takes.</summary>
    public double LeastGap { get; }

    /// <summary>
    /// The compliance of the stiffest pair of flanks under the nominal line load.
    /// </summary>
    public double LeastCompliance =>
        states
            .Where(state => state.OnFlanks)
            .Min(state => state.Compliance + Teeth.Flattening(state, Teeth.NominalLineLoad));

    /// <summary>The rolls just before and after an edge takes over from the flanks.</summary>
    public IReadOnlyList<double> EdgeRolls => edgeRolls;

    /// <summary>Whether every band of contact has settled.</summary>
    public bool IsSound => states.TrueForAll(state => !double.IsNaN(state.Pressure));

    public PairState At(double roll)
    {
        if (roll < rolls[0] || roll > rolls[^1])
        {
            return PairState.Apart;
        }

        var (station, share) = Sorted.Locate(rolls, roll);
        return states[station].Toward(states[station + 1], share);
    }

    // One of them is at the pitch point, where a cycloid has its cusp.
    private IEnumerable<double> StationRolls()
    {
        var (path, gearing) = (Teeth.Path, Teeth.Gearing);
        double origin = path.At(path.PlaceOfC ?? path.Inside).Roll;
        double Roll(int step) => origin + step * gearing.Pitch / Steps;

        double reach = Math.Min(gearing.TipCrossing() + gearing.Pitch, Math.PI);
        int strides = (int)(reach / gearing.Pitch * Steps / ScanStride);
        var scan = Enumerable
            .Range(-strides, 2 * strides + 1)
            .Select(stride => stride * ScanStride)
            .Select(step => (Step: step, Teeth.Nearest(Roll(step)).Gap))
            .ToList();
        double widest = scan.Min(station => station.Gap) + MostLag * Teeth.Module;
        int first = scan.First(station => station.Gap <= widest).Step - ScanStride;
        int last = scan.Last(station => station.Gap <= widest).Step + ScanStride;
        return Enumerable.Range(first, last - first + 1).Select(Roll);
    }

    private void AddChangeOfEdge(Touch before, Touch after)
    {
        bool beganOnFlanks = Teeth.IsOnFlanks(before);
        for (int i = 0; i < EdgeHalvings; i++)
        {
            var middle = Teeth.Nearest((before.Roll + after.Roll) / 2);
            bool unchanged = Teeth.IsOnFlanks(middle) == beganOnFlanks;
            before = unchanged ? middle : before;
            after = unchanged ? after : middle;
        }

        Add(before);
        Add(after);
        edgeRolls.AddRange([before.Roll, after.Roll]);
    }

    private void Add(Touch touch)
    {
        rolls.Add(touch.Roll);
        states.Add(double.IsFinite(touch.Gap) ? Teeth.StateAt(touch) : PairState.Apart);
    }
}

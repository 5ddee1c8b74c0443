namespace GearCad.Analysis;

/// <summary>
/// A mesh under its torque, with the load shared between the teeth and across the face by their
/// real compliance and their real gaps. The teeth are perfect and turn slowly, so there is no
/// dynamic load. Lengths are in mm.
/// </summary>
public sealed class LoadedContact
{
    private const double MicronsPerMm = 1000;

    // The places along the path, with the highest pressures by Hertz's law, that are solved again.
    private const int PeakCandidates = 24;

    private readonly SliceLoad peak;

    private LoadedContact(MeshCycle cycle)
    {
        Cycle = cycle;

        // Only a parabolic gap follows Hertz's law, so each is solved under its own load.
        double Estimate(SliceLoad load) => load.Pressure(Teeth.NominalLineLoad);
        double Solved(SliceLoad load) =>
            Teeth.Band(Teeth.Nearest(load.Roll), load.LineLoad)?.Peak ?? Estimate(load);
        (peak, PeakPressure) = cycle
            .AllLoads.Where(load => load.State.OnFlanks)
            .GroupBy(load => Math.Floor(load.Roll / cycle.Step))
            .Select(place => place.MaxBy(Estimate))
            .OrderByDescending(Estimate)
            .Take(PeakCandidates)
            .Select(load => (Load: load, Pressure: Solved(load)))
            .MaxBy(candidate => candidate.Pressure);
    }

    /// <summary>
    /// The highest pressure between the flanks, in MPa, from the true shape of their gap. Edges are
    /// left out, since an elastic edge has no bound to its pressure: see <see cref="EdgeLoad"/>.
    /// </summary>
    public double PeakPressure { get; }

    /// <summary>The diameter on the pinion at which the pressure is highest.</summary>
    public double PeakDiameter => 2 * peak.State.PinionRadial;

    /// <summary>
    /// The highest load on an edge, in N/mm: on a tip's corner, round or chamfer, or where a flank
    /// breaks off. Enough tip relief makes it zero.
    /// </summary>
    public double EdgeLoad => Cycle.EdgeLoad;

    /// <summary>
    /// KHβ: the highest load per mm of face over its mean, with the teeth summed and averaged over
    /// a pitch of roll.
    /// </summary>
    public double FaceLoadFactor
    {
        get
        {
            double[] loads = Cycle.FaceLoads();
            double force = loads.Select((load, slice) => load * Cycle.Slices.WidthOf(slice)).Sum();
            return loads.Max() * Teeth.Duty.Width / force;
        }
    }

    /// <summary>
    /// The loaded transmission error from peak to peak, along the reference circles.
    /// </summary>
    public double TransmissionError => Cycle.TransmissionError;

    /// <summary>
    /// cγ in N/(mm·µm): the load per mm of face over the deflection where it bears, both along the
    /// transverse line of action, as a mean over a pitch of roll.
    /// </summary>
    public double MeshStiffness =>
        Cycle.EvenPositions.Average(position => position.Stiffness)
        / Teeth.Duty.Width
        / MicronsPerMm;

    /// <summary>
    /// c′ in N/(mm·µm): the greatest stiffness of one pair of teeth that carries the whole load.
    /// </summary>
    public double SingleStiffness
    {
        get
        {
            double wheels = Teeth.WheelCompliance / Math.Pow(Teeth.LagPerGap, 2);
            return 1 / (Cycle.Table.LeastCompliance + wheels) / MicronsPerMm;
        }
    }

    /// <summary>
    /// The mate's lag behind the foremost place that it takes without a load, through two pitches
    /// of roll about the middle of the path. On a helix the roll is that of its middle.
    /// </summary>
    public IReadOnlyList<ErrorSample> ErrorSamples => field ??= [.. SampleErrors()];

    /// <summary>The highest pressure that each place on the pinion's flank meets.</summary>
    public ContactPattern Pattern => field ??= new(Cycle);

    internal MeshCycle Cycle { get; }

    private ElasticPair Teeth => Cycle.Teeth;

    /// <summary>The same mesh at another misalignment; null if that cannot be solved.</summary>
    /// <param name="misalignment">As <see cref="LoadSpec.Misalignment"/>.</param>
    /// <exception cref="DesignException">It is out of range.</exception>
    public LoadedContact? WithMisalignment(double misalignment)
    {
        LoadLimits.Misalignment.Check("misalignment", misalignment);
        return misalignment == Math.Abs(Cycle.Gap.Misalignment)
            ? this
            : Of(MeshCycle.Solve(Cycle.Table, Cycle.Gap with { Misalignment = misalignment }));
    }

    /// <summary>The figures of a cycle; null without one, or if it is not to be trusted.</summary>
    internal static LoadedContact? Of(MeshCycle? cycle) =>
        cycle is { IsOverloaded: false } ? new(cycle) : null;

    /// <inheritdoc cref="MeshCycle.LineLoadAt"/>
    internal double? LineLoadAt(double roll) => Cycle.LineLoadAt(roll);

    private IEnumerable<ErrorSample> SampleErrors()
    {
        MeshPosition[] positions = [.. Cycle.EvenPositions];
        int count = positions.Length;
        double step = Teeth.Gearing.Pitch / count;
        int middle = (int)Math.Round((Teeth.Path.FirstRoll + Teeth.Path.LastRoll) / 2 / step);
        for (int i = middle - count; i <= middle + count; i++)
        {
            var position = positions[(i % count + count) % count];
            yield return new() { Roll = Angles.Degrees(i * step), Error = Cycle.Error(position) };
        }
    }
}

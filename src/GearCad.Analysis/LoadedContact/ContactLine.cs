namespace GearCad.Analysis;

/// <summary>
/// One pair of teeth across the whole face, at one position of the mesh, with the load q on each
/// slice. A slice that bears closes its gap by its own flattening and by the teeth's deflection.
/// With the compliance c, that is √c·v, where a <see cref="FaceTie"/> spreads √c·q into v.
/// </summary>
internal sealed class ContactLine
{
    private readonly ElasticPair teeth;
    private readonly Slices slices;
    private readonly Wheels wheels;
    private readonly FaceTie tie;
    private readonly bool[] bears;

    // √c and v.
    private readonly double[] roots;
    private readonly double[] spread;

    // While the bearing slices and their flattening stay as they are, v is linear in the lag.
    private readonly double[] stiffnesses;
    private readonly double[] clearances;
    private readonly double[] spreadAtRest;
    private readonly double[] spreadPerLag;
    private readonly double[] springs;

    /// <param name="table">The states of the teeth.</param>
    /// <param name="slices">The face.</param>
    /// <param name="wheels">What the teeth stand on.</param>
    /// <param name="roll">The roll of the middle of the helix.</param>
    public ContactLine(PairTable table, Slices slices, Wheels wheels, double roll)
    {
        teeth = table.Teeth;
        this.slices = slices;
        this.wheels = wheels;
        tie = new(slices);
        Roll = roll;
        States = Array.ConvertAll(slices.RollOffsets, offset => table.At(roll + offset));
        roots = Array.ConvertAll(States, state => Math.Sqrt(state.Compliance));
        int count = slices.Count;
        bears = new bool[count];
        Loads = new double[count];
        spread = new double[count];
        stiffnesses = new double[count];
        clearances = new double[count];
        spreadAtRest = new double[count];
        spreadPerLag = new double[count];
        springs = new double[count];
    }

    public double Roll { get; }

    public PairState[] States { get; }

    /// <summary>q, the transverse force in N per mm of face.</summary>
    /// <remarks>On a helix it is also the whole force per mm of contact line.</remarks>
    public double[] Loads { get; }

    /// <summary>The lag at which a slice would touch if nothing else did.</summary>
    public double TouchingLag(int slice) =>
        States[slice].Gap + slices.Setbacks[slice] + wheels.LagAt(slice);

    /// <summary>
    /// The load on a slice for each mm of approach, were it not tied to the others.
    /// </summary>
    public double StiffnessAt(int slice) => stiffnesses[slice] / (1 + springs[slice]);

    /// <summary>How far the teeth of a slice give, along the transverse normal.</summary>
    public double Approach(int slice, double lag) =>
        States[slice].Cosine * (lag - TouchingLag(slice));

    /// <summary>Starts with the slices that overlap at a lag.</summary>
    public void Start(double lag)
    {
        for (int i = 0; i < slices.Count; i++)
        {
            bears[i] = lag > TouchingLag(i);
        }
    }

    /// <summary>
    /// Fixes the flattening and the neighbours' push at their present values, and gives the torque
    /// in N·mm as a straight line in the lag.
    /// </summary>
    public (double AtRest, double PerLag) Linearise(ContactLine? behind, ContactLine? ahead)
    {
        for (int i = 0; i < slices.Count; i++)
        {
            ref readonly var state = ref States[i];
            double push = state.Coupling * (ahead?.SpreadLoad(i) ?? 0);
            push += behind is null ? 0 : behind.States[i].Coupling * behind.SpreadLoad(i);
            clearances[i] = state.IsApart ? 0 : TouchingLag(i) * state.Cosine + push;
            stiffnesses[i] = bears[i] ? 1 / teeth.Flattening(state, Loads[i]) : 0;
            springs[i] = state.Compliance * stiffnesses[i];
            spreadAtRest[i] = -roots[i] * stiffnesses[i] * clearances[i];
            spreadPerLag[i] = roots[i] * stiffnesses[i] * state.Cosine;
        }

        tie.Factorise(springs);
        tie.Solve(spreadAtRest);
        tie.Solve(spreadPerLag);
        double atRest = 0;
        double perLag = 0;
        for (int i = 0; i < slices.Count; i++)
        {
            double moment = slices.WidthOf(i) * States[i].Lever * stiffnesses[i];
            atRest -= moment * (clearances[i] + roots[i] * spreadAtRest[i]);
            perLag += moment * (States[i].Cosine - roots[i] * spreadPerLag[i]);
        }

        return (atRest, perLag);
    }

    /// <summary>
    /// Takes the loads at a lag, lets go of slices that pull, and takes in those that overlap.
    /// </summary>
    /// <returns>The greatest change in a load, or in the load that an overlap stands for.</returns>
    public double Settle(double lag)
    {
        double change = 0;
        for (int i = 0; i < slices.Count; i++)
        {
            spread[i] = spreadAtRest[i] + lag * spreadPerLag[i];
            double overlap = lag * States[i].Cosine - clearances[i] - roots[i] * spread[i];
            double load = stiffnesses[i] * overlap;
            bool isNew = overlap > 0 && !bears[i];
            double step = isNew ? overlap / States[i].Compliance : load - Loads[i];
            change = Math.Max(change, Math.Abs(step));
            bears[i] = overlap > 0;
            Loads[i] = Math.Max(load, 0);
        }

        return change;
    }

    // The load as the body feels it, spread along the face by the teeth.
    private double SpreadLoad(int slice) => roots[slice] > 0 ? spread[slice] / roots[slice] : 0;
}

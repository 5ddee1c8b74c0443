namespace GearCad.Analysis;

/// <summary>
/// The mesh at one roll, in equilibrium: the mate lags until all the slices of all the teeth carry
/// the torque between them.
/// </summary>
internal sealed class MeshPosition
{
    // The loads have settled when none changes by more than this share of the nominal line load.
    private const double Tolerance = 1e-5;

    // About ten rounds are usual. A line that is mostly open sheds a few slices in each.
    private const int MostRounds = 200;

    private readonly Slices slices;
    private readonly Wheels wheels;

    private MeshPosition(Slices slices, Wheels wheels, double roll, double lag, ContactLine[] lines)
    {
        this.wheels = wheels;
        this.slices = slices;
        Roll = roll;
        Lag = lag;
        List<SliceLoad> loads = [];
        foreach (var line in lines)
        {
            for (int i = 0; i < slices.Count; i++)
            {
                if (line.Loads[i] > 0)
                {
                    double own = line.Roll + slices.RollOffsets[i];
                    loads.Add(new(i, own, line.States[i], line.Loads[i], line.Approach(i, lag)));
                }
            }
        }

        Loads = loads;
    }

    /// <summary>The roll of the middle of the helix, on one of the teeth.</summary>
    public double Roll { get; }

    /// <summary>How far the mate is turned back, as <see cref="Gearing.Gap"/>.</summary>
    public double Lag { get; }

    /// <summary>The slices that bear.</summary>
    public IReadOnlyList<SliceLoad> Loads { get; }

    /// <summary>
    /// The transverse force in N for each mm by which the slices give. That is their mean, weighted
    /// by load, so the closing of a gap does not count as a deflection.
    /// </summary>
    public double Stiffness =>
        Math.Pow(Loads.Sum(Force), 2) / Loads.Sum(load => Force(load) * Deflection(load));

    /// <summary>The equilibrium at a roll; null if none is found.</summary>
    public static MeshPosition? Solve(PairTable table, Slices slices, double roll)
    {
        var teeth = table.Teeth;
        Wheels wheels = new(teeth, slices);
        ContactLine[] lines = [.. RollsOfTeeth(table, slices, roll).Select(NewLine)];
        ContactLine NewLine(double own) => new(table, slices, wheels, own);

        double lag = FirstGuess(teeth, slices, lines);
        Array.ForEach(lines, line => line.Start(lag));
        for (int round = 0; round < MostRounds && double.IsFinite(lag); round++)
        {
            lag = BalancingLag(lines, teeth.Duty.Force(lever: 1));
            if (lines.Max(line => line.Settle(lag)) < Tolerance * teeth.NominalLineLoad)
            {
                return double.IsFinite(lag) ? new(slices, wheels, roll, lag, lines) : null;
            }

            wheels.Follow(lines);
        }

        return null;
    }

    /// <summary>The transverse force on a slice, in N.</summary>
    public double Force(SliceLoad load) => load.LineLoad * slices.WidthOf(load.Slice);

    private static IEnumerable<double> RollsOfTeeth(PairTable table, Slices slices, double roll)
    {
        double pitch = table.Teeth.Gearing.Pitch;
        double reach = slices.RollOffsets.Max();
        int first = (int)Math.Ceiling((table.Rolls.Least - reach - roll) / pitch);
        int last = (int)Math.Floor((table.Rolls.Most + reach - roll) / pitch);
        return Enumerable.Range(first, last - first + 1).Select(tooth => roll + tooth * pitch);
    }

    // The slice that touches first, under the nominal load.
    private static double FirstGuess(ElasticPair teeth, Slices slices, ContactLine[] lines)
    {
        double least = double.PositiveInfinity;
        foreach (var line in lines)
        {
            for (int i = 0; i < slices.Count; i++)
            {
                double deflection = teeth.NominalLineLoad * line.States[i].Compliance;
                least = Math.Min(least, line.TouchingLag(i) + deflection);
            }
        }

        return least;
    }

    private double Deflection(SliceLoad load) =>
        load.Approach + load.State.Cosine * wheels.LagAt(load.Slice);

    private static double BalancingLag(ContactLine[] lines, double torque)
    {
        double atRest = 0;
        double perLag = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            var behind = i > 0 ? lines[i - 1] : null;
            var ahead = i + 1 < lines.Length ? lines[i + 1] : null;
            var line = lines[i].Linearise(behind, ahead);
            atRest += line.AtRest;
            perLag += line.PerLag;
        }

        return (torque - atRest) / perLag;
    }
}

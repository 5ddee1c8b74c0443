namespace GearCad.Analysis;

/// <summary>
/// The highest pressure that each place on the pinion's flank meets, on a grid. Columns run along
/// the face from Z = 0, and rows from the root circle to the tip circle. Lengths are in mm.
/// </summary>
public sealed class ContactPattern
{
    // About as many as the positions that a slice passes through while it is in contact.
    private const int RowIntervals = 80;

    // In steps of roll. Two loads of a slice that are farther apart have a break between them.
    private const double Adjoining = 1.5;

    private readonly double[,] pressures;

    internal ContactPattern(MeshCycle cycle)
    {
        var teeth = cycle.Teeth;
        Columns = cycle.Slices.Count;
        Rows = RowIntervals + 1;
        ColumnStep = cycle.Slices.Thickness;
        RowStep = teeth.ToothDepth / RowIntervals;
        RootRadius = teeth.Gearing.Pinion.Tooth.RootRadial;
        pressures = new double[Columns, Rows];

        foreach (var slice in cycle.AllLoads.OrderBy(load => load.Roll).GroupBy(load => load.Slice))
        {
            var before = slice.First();
            foreach (var load in slice)
            {
                bool adjoins = load.Roll - before.Roll < Adjoining * cycle.Step;
                Paint(adjoins ? before : load, load, teeth.NominalLineLoad);
                before = load;
            }
        }
    }

    /// <summary>The number of points along the face.</summary>
    public int Columns { get; }

    /// <summary>The number of points from root to tip.</summary>
    public int Rows { get; }

    /// <summary>From one column to the next.</summary>
    public double ColumnStep { get; }

    /// <summary>From the radius of one row to that of the next.</summary>
    public double RowStep { get; }

    /// <summary>The radius of the first row.</summary>
    public double RootRadius { get; }

    /// <summary>The pressure at a point of the grid in MPa; zero where no flank bears.</summary>
    public double At(int column, int row) => pressures[column, row];

    private int RowOf(SliceLoad load) =>
        (int)Math.Round((load.State.PinionRadial - RootRadius) / RowStep);

    // The rows that a slice's contact crosses from one load to the next.
    private void Paint(SliceLoad from, SliceLoad to, double nominalLineLoad)
    {
        // A flank's pressure holds right up to the edge that takes over from it.
        double first = (from.State.OnFlanks ? from : to).Pressure(nominalLineLoad);
        double last = (to.State.OnFlanks ? to : from).Pressure(nominalLineLoad);
        int rows = RowOf(from) - RowOf(to);
        for (int i = 0; i <= Math.Abs(rows); i++)
        {
            double pressure = i == 0 ? last : double.Lerp(last, first, (double)i / Math.Abs(rows));
            int row = RowOf(to) + Math.Sign(rows) * i;
            pressures[to.Slice, row] = Math.Max(pressures[to.Slice, row], pressure);
        }
    }
}

namespace GearCad.Commands;

/// <summary>Charts of what happens along a path of contact, against the pinion's roll.</summary>
internal static class MeshCharts
{
    public const string RollAxis = "Pinion's roll, °";

    private const double MicronsPerMm = 1000;

    // Specific sliding runs away near a base circle, and would flatten the rest of its chart. It
    // cannot be much above 1.
    private const double MostSliding = 10;
    private const double SlidingHeadroom = 1.5;

    // In µm. A smaller error is noise, which a chart must not blow up to its full height.
    private const double LeastError = 0.01;

    /// <summary>A value along the path.</summary>
    public static Trace Along(string name, GearMesh mesh, Func<PathPoint, double> value) =>
        new(name, [.. mesh.Samples.Select(point => new Vec2(point.Roll, value(point)))]);

    /// <summary>The transmission error in µm.</summary>
    public static Trace Error(string name, MeshKinematics kinematics)
    {
        static Vec2 Point(ErrorSample sample) => new(sample.Roll, MicronsPerMm * sample.Error);
        return new(name, [.. kinematics.ErrorSamples.Select(Point)]);
    }

    /// <summary>A chart of specific sliding, which is cut off where that runs away.</summary>
    public static Plot Sliding(string title, Trace[] traces)
    {
        var points = traces.SelectMany(trace => trace.Points);
        bool runsAway = points.Any(point => Math.Abs(point.Y) > MostSliding);
        return new(title, RollAxis, "Specific sliding", traces)
        {
            YRange = runsAway ? new(-MostSliding, SlidingHeadroom) : null,
        };
    }

    /// <summary>The specific sliding on both flanks.</summary>
    public static Plot Sliding(GearMesh mesh)
    {
        var pinion = Along("Pinion", mesh, point => point.PinionSliding);
        var mate = Along("Mate", mesh, point => point.MateSliding);
        return Sliding("Specific sliding", [pinion, mate]);
    }

    /// <summary>The Hertz pressure; without a torque, against its peak.</summary>
    public static Plot Pressure(GearMesh mesh)
    {
        if (mesh.Strength.Load.Torque is null)
        {
            const string Title = "Hertz pressure against its peak (no torque given)";
            var relative = Along("Pressure", mesh, point => point.RelativePressure);
            return new(Title, RollAxis, "Share of the peak", [relative]);
        }

        var pressure = Along("Pressure", mesh, point => point.Hertz!.Value.Pressure);
        return new("Hertz pressure", RollAxis, "Pressure, MPa", [pressure]);
    }

    /// <summary>The transmission error at each of several centre distances.</summary>
    public static Plot Errors(IEnumerable<MeshKinematics> distances)
    {
        static Trace Named(MeshKinematics kinematics) =>
            Error(Invariant($"At {kinematics.CenterDistance:0.####} mm"), kinematics);

        Trace[] traces = [.. distances.Select(Named)];
        bool flat = traces.SelectMany(trace => trace.Points).All(point => point.Y < LeastError);
        return new("Transmission error", RollAxis, "Lag of the mate, µm", traces)
        {
            YRange = flat ? new(-1, 1) : null,
        };
    }

    /// <summary>A chart with the points A to E marked.</summary>
    public static Plot Marked(Plot plot, GearMesh mesh)
    {
        var points = mesh.Points.DistinctBy(point => point.Roll);
        return plot with { Marks = [.. points.Select(point => (point.Name!, point.Roll))] };
    }
}

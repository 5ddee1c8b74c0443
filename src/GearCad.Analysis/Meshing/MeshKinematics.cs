namespace GearCad.Analysis;

/// <summary>The transmission error at one turn of the pinion.</summary>
public readonly record struct ErrorSample
{
    /// <summary>The pinion's turn in degrees, as <see cref="PathPoint.Roll"/>.</summary>
    public double Roll { get; internal init; }

    /// <summary>How far the mate is behind the foremost place that it takes, in mm.</summary>
    public double Error { get; internal init; }
}

/// <summary>
/// How the rigid outlines of a mesh run together at one centre distance, with their fillets and
/// edges. Lengths are in mm along the reference circles.
/// </summary>
public sealed class MeshKinematics
{
    private readonly ContactAnalysis analysis;
    private readonly ContactPath nominalPath;
    private readonly Lazy<double> transmissionError;
    private readonly Lazy<double> backlash;

    /// <param name="analysis">The outlines at this centre distance.</param>
    /// <param name="nominalPath">
    /// The path at the intended one, which sets the charts' range.
    /// </param>
    internal MeshKinematics(ContactAnalysis analysis, ContactPath nominalPath)
    {
        this.analysis = analysis;
        this.nominalPath = nominalPath;
        transmissionError = new(analysis.TransmissionError);
        backlash = new(analysis.Backlash);
    }

    /// <summary>The distance between the axes, or to a rack's pitch line.</summary>
    public double CenterDistance => analysis.Gearing.CenterDistance;

    /// <summary>The transmission error, from peak to peak.</summary>
    public double TransmissionError => transmissionError.Value;

    /// <summary>jt, the least backlash at any turn of the pinion.</summary>
    public double Backlash => backlash.Value;

    /// <summary>
    /// The transmission error while one pair of teeth is in mesh, and for at least a pitch.
    /// </summary>
    public IReadOnlyList<ErrorSample> ErrorSamples => field ??= [.. SampleErrors()];

    private IEnumerable<ErrorSample> SampleErrors()
    {
        double middle = (nominalPath.FirstRoll + nominalPath.LastRoll) / 2;
        double span = Math.Max(nominalPath.Span, 1) * nominalPath.Gearing.Pitch;
        for (int i = 0; i <= GearMesh.ChartIntervals; i++)
        {
            double roll = middle + span * ((double)i / GearMesh.ChartIntervals - 0.5);
            yield return new() { Roll = Angles.Degrees(roll), Error = analysis.ErrorAt(roll) };
        }
    }
}

namespace GearCad.Analysis;

/// <summary>One slice of one pair of teeth that bears.</summary>
/// <param name="Slice">Its number along the face.</param>
/// <param name="Roll">Its own roll.</param>
/// <param name="State">Its teeth.</param>
/// <param name="LineLoad">Its load in N/mm.</param>
/// <param name="Approach">How far its teeth give along the transverse normal, in mm.</param>
internal readonly record struct SliceLoad(
    int Slice,
    double Roll,
    PairState State,
    double LineLoad,
    double Approach
)
{
    /// <summary>
    /// The pressure, scaled from that under the nominal load by Hertz's law; zero on an edge.
    /// </summary>
    public double Pressure(double nominalLineLoad) =>
        State.Pressure * Math.Sqrt(LineLoad / nominalLineLoad);
}

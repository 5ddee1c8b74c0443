namespace GearCad.Analysis;

/// <summary>
/// A tooth under a force of 1 along the normal of its right flank, in its
/// <see cref="NormalSection"/>. A stress in MPa is one of these times the force in N per mm of
/// face, over the module.
/// </summary>
internal sealed class LoadedTooth
{
    /// <summary>In modules. Nearer the load than this, the stress is the contact's own.</summary>
    public const double ContactReach = 0.5;

    // The stress along an element is a polynomial of low degree, with few turns.
    private const int PeakIntervals = 4;

    // The lowest order that is within a few tenths of a percent on ordinary teeth.
    private const int EstimateOrder = 4;

    // A load that leaves the root almost without tension is judged as if it left this much: about a
    // tenth of what a gear's load does.
    private const double SmallStress = 0.2;

    private LoadedTooth(ToothModel model, ElasticBody body, OutlinePoint load)
    {
        Model = model;
        Load = load;
        Field = body.Under(new LineLoad(load.Position, load.Inward));
        double belowContact = model.Row.DistanceOf(load.Position) - ContactReach;
        var (distance, negated) = FindPeak(new(StartOfSpace(model.Row), belowContact));
        PeakStress = -negated;
        PeakPosition = model.Row.At(distance);
    }

    public ToothModel Model { get; }

    public NormalSection Section => Model.Row.Section;

    /// <summary>Where the force acts.</summary>
    public OutlinePoint Load { get; }

    public ElasticField Field { get; }

    /// <summary>The greatest tension in the loaded tooth space, below the load.</summary>
    public double PeakStress { get; }

    public Vec2 PeakPosition { get; }

    /// <summary>What stands for YF·YS: the peak stress in units of Ft / (b·m).</summary>
    public double StressFactor => PeakStress / Section.DrivingShare(Load);

    /// <summary>The solved tooth; null if its peak stress does not converge.</summary>
    /// <param name="section">The tooth.</param>
    /// <param name="backing">What is behind it.</param>
    /// <param name="poissonRatio">ν.</param>
    /// <param name="radial">The radial coordinate of the load.</param>
    public static LoadedTooth? Solve(
        NormalSection section,
        Backing backing,
        double poissonRatio,
        double radial
    )
    {
        var load = section.FlankAt(radial);
        var model = ModelFor(section, backing, load);
        return Convergence.Of(
            model.Elements,
            poissonRatio,
            body => new LoadedTooth(model, body, load),
            (coarse, fine) =>
                Math.Abs(coarse.PeakStress - fine.PeakStress)
                / Math.Max(fine.PeakStress, SmallStress)
        );
    }

    /// <summary>A solid gear's tooth, solved once and unchecked: for screening only.</summary>
    public static LoadedTooth Estimate(NormalSection section, double poissonRatio, double radial)
    {
        var load = section.FlankAt(radial);
        var model = ModelFor(section, Backing.Solid, load);
        return new(model, new(model.Elements, poissonRatio, EstimateOrder), load);
    }

    private static ToothModel ModelFor(NormalSection section, Backing backing, OutlinePoint load)
    {
        ToothRow row = new(section);
        return new(row, backing, row.DistanceOf(load.Position));
    }

    // The tip of the tooth that faces the loaded flank.
    private static double StartOfSpace(ToothRow row)
    {
        var section = row.Section;
        var head = section.Map(section.Tooth.Left.Head).Opposite;
        return row.DistanceOf(head.Moved(section.Moved(section.Pitch)).Position);
    }

    private (double Distance, double Negated) FindPeak(Interval root)
    {
        var (first, start) = Model.Locate(root.Least);
        var (last, end) = Model.Locate(Math.Max(root.Most, root.Least));
        (double Distance, double Negated) PeakOf(int element)
        {
            var (xi, negated) = Roots.Least(
                xi => -Field.SurfaceStress(element, xi),
                element == first ? start : -1,
                element == last ? end : 1,
                PeakIntervals
            );
            return (Model.DistanceOf(element, xi), negated);
        }

        return Enumerable.Range(first, last - first + 1).Select(PeakOf).MinBy(peak => peak.Negated);
    }
}

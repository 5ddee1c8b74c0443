namespace GearCad.Analysis;

/// <summary>
/// The gears of a pair, cut and known to run together, before they have bodies. Most callers want
/// <see cref="GearPair.Design(PairSpec)"/>. This step is for sizing a body from a root diameter,
/// and for trying several bodies or loads on the same teeth.
/// </summary>
public sealed class PairGears
{
    private readonly PairSpec spec;

    private PairGears(PairSpec spec)
    {
        this.spec = spec;
        var layout = PairLayout.Of(spec);
        double distance = layout.CenterDistance;
        Pinion = Gear.Generate(layout.Pinion);
        var driver = Member.Of(Pinion).Finished(spec.BodyOrUsual);
        switch (spec.MateKind)
        {
            case MateKind.Rack:
                MateRack = RackBar.Generate(layout.Mate);
                break;
            case MateKind.Ring:
                Mate = PartBlame.Mate.Make(() =>
                    RingCutter.Cut(layout.Mate, spec.Shaper, driver, distance)
                );
                break;
            default:
                Mate = PartBlame.Mate.Make(() => Gear.Generate(layout.Mate));
                break;
        }

        var driven = Mate is null ? Member.Of(MateRack!) : Member.Of(Mate);
        Gearing gearing = new(driver, driven.Finished(spec.MateBodyOrUsual), distance);
        if (spec.MateKind == MateKind.Ring && spec.CenterDistance is null)
        {
            gearing = RunningFree(gearing);
        }

        Analysis = MeshRefusals.Analyse(gearing, [.. Suspects(gearing)]);
    }

    /// <summary>The pinion.</summary>
    public Gear Pinion { get; }

    /// <summary>The mate, if it is a gear or a ring.</summary>
    public Gear? Mate { get; }

    /// <summary>The mate, if it is a rack.</summary>
    public RackBar? MateRack { get; }

    /// <summary>As <see cref="GearMesh.Interference"/>.</summary>
    public Interference? Interference => Analysis.Interference();

    internal ContactAnalysis Analysis { get; }

    /// <summary>Cuts both gears. Of the bodies, only a tip's round or chamfer counts.</summary>
    /// <exception cref="DesignException">
    /// A gear cannot be cut, or the teeth jam or miss each other.
    /// </exception>
    public static PairGears Cut(PairSpec spec) => new(spec);

    /// <summary>Whether another spec asks for these very teeth.</summary>
    internal bool Suits(PairSpec other) => other.TeethOnly == spec.TeethOnly;

    // A ring has no rack to share with its pinion, so curved flanks whose shifts do not cancel are
    // drawn apart until they have their backlash.
    private static Gearing RunningFree(Gearing gearing)
    {
        var pinion = gearing.Pinion.Spec;
        double SpareBacklash(double apart)
        {
            double backlash = new ContactAnalysis(gearing.Parted(apart)).BacklashAtExactRatio;

            // It is infinite out of mesh, which the search for its zero could not use.
            return Math.Min(backlash - pinion.Backlash, pinion.Module);
        }

        double farthest = Math.Min(pinion.Module, gearing.CenterDistance / 2);
        if (gearing.Conjugate || SpareBacklash(0) >= 0 || SpareBacklash(farthest) <= 0)
        {
            return gearing;
        }

        return gearing.Parted(Roots.Between(SpareBacklash, 0, farthest));
    }

    // What to blame if the teeth do not run: first a given tip that strikes a root, then whatever
    // else was given.
    private IEnumerable<string> Suspects(Gearing gearing)
    {
        string? tip = spec.TipDiameter is null ? null : "tip-diameter";
        string? mateTip = spec.MateTipDiameter is null ? null : "mate-tip-diameter";
        string? striking = gearing switch
        {
            { PinionClearance: < 0 } => tip,
            { MateClearance: < 0 } => mateTip,
            _ => null,
        };
        string?[] names =
        [
            striking,
            .. PairLayout.ShiftsOf(spec).Given,
            tip,
            mateTip,
            "mate-teeth",
        ];
        return names.OfType<string>();
    }
}

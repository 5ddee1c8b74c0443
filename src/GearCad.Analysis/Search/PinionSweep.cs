namespace GearCad.Analysis;

/// <summary>
/// Tries every mate, module and shift for one rack and one count of pinion teeth. Gears are cut at
/// module 1 and the load is scaled instead, so that a tooth is cut once for all modules.
/// </summary>
internal sealed class PinionSweep
{
    // Shifts that differ by rounding alone must find the same gear.
    private const int ShiftDecimals = 12;

    private readonly SearchSpec spec;
    private readonly GearSpec unshiftedPinion;

    // By shift; null for a gear that is not usable.
    private readonly Dictionary<double, TrialGear?> pinions = [];
    private readonly Dictionary<double, TrialGear?> mates = [];

    private PinionSweep(SearchSpec spec, Rack rack, int teeth)
    {
        this.spec = spec;
        unshiftedPinion = new(rack, 1, teeth) { HelixAngle = spec.Space.HelixAngle };
    }

    private int Analysed { get; set; }

    private List<PairCandidate> Usable { get; } = [];

    /// <summary>
    /// Sweeps every rack and count of teeth. The result does not depend on the number of cores.
    /// </summary>
    /// <param name="spec">What is asked for.</param>
    /// <param name="racks">The racks to try.</param>
    /// <param name="options">The cores to use, and the way to stop.</param>
    /// <param name="progress">Told the share that is done.</param>
    public static SweepResult All(
        SearchSpec spec,
        IReadOnlyList<Rack> racks,
        ParallelOptions options,
        Action<double>? progress = null
    )
    {
        int least = spec.Space.LeastTeeth ?? spec.Space.UsualLeastTeeth();
        int most = spec.Space.MostTeeth ?? spec.Space.UsualMostTeeth();
        var parts = new SweepResult[racks.Count * (most - least + 1)];
        int done = 0;
        Parallel.For(0, parts.Length, options, i =>
        {
            var rack = racks[i % racks.Count];
            int teeth = least + i / racks.Count;
            parts[i] = new PinionSweep(spec, rack, teeth).Run();
            progress?.Invoke((double)Interlocked.Increment(ref done) / parts.Length);
        });
        return new(parts.Sum(part => part.Analysed), [.. parts.SelectMany(part => part.Usable)]);
    }

    private static TrialGear? Cut(GearSpec gear, double shift, Dictionary<double, TrialGear?> known)
    {
        if (!known.TryGetValue(shift, out var cut))
        {
            cut = TrialGear.Cut(gear with { Shift = shift });
            known[shift] = cut;
        }

        return cut;
    }

    // Where a fillet ends the contact of gears without undercut, the other gear's tip runs on into
    // it.
    private static bool RunsTipToTip(ContactPath path) =>
        TrialGear.ReachesTip(path.Gearing.Mate, path.A.Mate)
        && TrialGear.ReachesTip(path.Gearing.Pinion, path.E.Pinion);

    private static (RootCase Case, double Stress) RootOf(TrialGear gear, Iso6336 iso, bool isPinion)
    {
        double radial = gear.Root.LoadedRadial(iso.Path, isPinion);
        var root = RootCase.Of(gear.Member, radial, iso.SpecificRootLoad());
        return (root, iso.RootStress(gear.Root.At(radial)));
    }

    private SweepResult Run()
    {
        var space = spec.Space;
        foreach (int mateTeeth in SearchGrid.MateTeeth(space, unshiftedPinion.Teeth))
        {
            var mate = unshiftedPinion with
            {
                Rack = unshiftedPinion.Rack.ForMate(),
                Teeth = mateTeeth,
                HelixAngle = -space.HelixAngle,
            };
            mates.Clear();
            foreach (var (module, shiftSum) in SearchGrid.Sizes(space, unshiftedPinion, mate))
            {
                TryShifts(mate, module, shiftSum);
            }
        }

        return new(Analysed, Usable);
    }

    private void TryShifts(GearSpec mate, double module, double shiftSum)
    {
        var shifted = unshiftedPinion with { Shift = shiftSum };
        if (CenterDistances.Working(shifted, mate) is not { } distance)
        {
            return;
        }

        Layout layout = new(mate, module, distance, DutyAtModuleOne(module));
        foreach (double shift in SearchGrid.Shifts(unshiftedPinion.Rack))
        {
            // Adding zero turns −0 into 0.
            double mateShift = Math.Round(shiftSum - shift, ShiftDecimals) + 0.0;
            if (SearchGrid.Holds(SearchGrid.MateShifts, mateShift))
            {
                TryPair(layout, shift, mateShift);
            }
        }
    }

    // The load that gives gears of module 1 the stresses of the real ones.
    private Duty DutyAtModuleOne(double module) =>
        new(
            spec.Torque / (module * module * module),
            (spec.Space.Width ?? spec.Space.UsualWidth()) / module,
            spec.Load.ContactModulus,
            spec.Space.Herringbone
        );

    // The cheap checks come first, so that a mate is cut only for a pinion that will do.
    private void TryPair(Layout layout, double shift, double mateShift)
    {
        double distance = layout.Distance;
        double leastTip = spec.LeastTipThickness;
        var pinion = Cut(unshiftedPinion, shift, pinions);
        var driver = pinion?.Against(layout.Mate with { Shift = mateShift }, distance, leastTip);
        if (pinion is null || driver is null)
        {
            return;
        }

        var mate = Cut(layout.Mate, mateShift, mates);
        var driven = mate?.Against(driver.Spec, distance, leastTip);
        if (mate is null || driven is null)
        {
            return;
        }

        var path = ConjugateContact.Path(new(driver, driven, distance));
        if (path is not null && RunsTipToTip(path))
        {
            Analyse(layout, path, pinion, mate);
        }
    }

    private void Analyse(Layout layout, ContactPath path, TrialGear pinion, TrialGear mate)
    {
        Analysed++;
        double pressure = new ContactStress(path, layout.Duty).Peak().Contact.Pressure;
        double sliding = path.WorstSliding();
        Iso6336 iso = new(path, layout.Duty);
        var (pinionRoot, pinionStress) = RootOf(pinion, iso, isPinion: true);
        var (mateRoot, mateStress) = RootOf(mate, iso, isPinion: false);
        double rootStress = Math.Max(pinionStress, mateStress);
        bool finite = double.IsFinite(pressure + rootStress + sliding);
        if (!finite || path.ContactRatio < spec.LeastContactRatio)
        {
            return;
        }

        Usable.Add(
            new(unshiftedPinion.Rack)
            {
                Module = layout.Module,
                Teeth = unshiftedPinion.Teeth,
                MateTeeth = layout.Mate.Teeth,
                Shift = pinion.Member.Spec.Shift,
                MateShift = mate.Member.Spec.Shift,
                CenterDistance = layout.Distance * layout.Module,
                ContactStress = pressure,
                RootStress = rootStress,
                PinionRoot = pinionRoot,
                MateRoot = mateRoot,
                Sliding = sliding,
                ContactRatio = path.ContactRatio,
            }
        );
    }

    /// <summary>What the pairs with one sum of shifts have in common.</summary>
    /// <param name="Mate">The mate without a shift, at module 1.</param>
    /// <param name="Module">The real module.</param>
    /// <param name="Distance">The centre distance at module 1.</param>
    /// <param name="Duty">The load at module 1.</param>
    private readonly record struct Layout(GearSpec Mate, double Module, double Distance, Duty Duty);
}

/// <summary>What a sweep found.</summary>
/// <param name="Analysed">
/// How many pairs had usable teeth, and so had their contact and stresses worked out.
/// </param>
/// <param name="Usable">Those with enough contact, in the order of the sweep.</param>
internal sealed record SweepResult(int Analysed, IReadOnlyList<PairCandidate> Usable);

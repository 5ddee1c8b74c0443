namespace GearCad.Analysis;

/// <summary>
/// A pair that a search has analysed. Stresses are in MPa, and each figure is that of the worse
/// gear.
/// </summary>
/// <param name="Rack">The index of its rack.</param>
/// <param name="Module">The normal module.</param>
/// <param name="Teeth">Of the pinion and the mate.</param>
/// <param name="Shifts">Of the pinion and the mate.</param>
/// <param name="CenterDistance">In mm.</param>
/// <param name="ContactStress">The peak Hertz pressure.</param>
/// <param name="RootStress">The nominal root stress.</param>
/// <param name="Sliding">The size of the worst specific sliding.</param>
/// <param name="ContactRatio">The transverse contact ratio.</param>
internal sealed record Candidate(
    int Rack,
    double Module,
    (int Pinion, int Mate) Teeth,
    (double Pinion, double Mate) Shifts,
    double CenterDistance,
    double ContactStress,
    double RootStress,
    double Sliding,
    double ContactRatio
);

/// <summary>What a search found.</summary>
/// <param name="Analysed">
/// How many pairs had usable teeth, and so had their contact and stresses worked out.
/// </param>
/// <param name="Usable">Those with enough contact, in the order of the sweep.</param>
internal sealed record SearchResult(int Analysed, IReadOnlyList<Candidate> Usable);

/// <summary>
/// Sweeps teeth, shifts and racks. Gears are cut at module 1 and scaled, so that one tooth serves
/// every module and mate. The result does not depend on the number of cores.
/// </summary>
internal static class PairSearch
{
    /// <param name="space">What is asked for.</param>
    /// <param name="racks">The racks to try.</param>
    /// <param name="options">The cores to use, and the way to stop.</param>
    /// <param name="progress">Told the share that is done.</param>
    public static SearchResult Run(
        SearchSpace space,
        IReadOnlyList<Rack> racks,
        ParallelOptions options,
        Action<double>? progress = null
    )
    {
        int counts = space.Teeth.Most - space.Teeth.Least + 1;
        int done = 0;
        var found = new SearchResult[racks.Count * counts];
        Parallel.For(0, found.Length, options, i =>
        {
            found[i] = Sweep(
                space,
                racks[i % racks.Count],
                i % racks.Count,
                space.Teeth.Least + i / racks.Count
            );
            progress?.Invoke((double)Interlocked.Increment(ref done) / found.Length);
        });
        return new(found.Sum(part => part.Analysed), [.. found.SelectMany(part => part.Usable)]);
    }

    private static SearchResult Sweep(SearchSpace space, Rack rack, int rackIndex, int teeth)
    {
        GearSpec first = new(rack, 1, teeth) { HelixAngle = space.HelixAngle };
        Dictionary<double, Blank?> pinions = [];
        Dictionary<double, Blank?> mates = [];
        static Blank? Cut(GearSpec spec, double shift, Dictionary<double, Blank?> blanks) =>
            blanks.TryGetValue(shift, out var known)
                ? known
                : blanks[shift] = Blank.Cut(spec with { Shift = shift });
        List<Candidate> usable = [];
        int analysed = 0;
        foreach (int mateTeeth in space.MateTeeth(teeth))
        {
            var second = first with
            {
                Rack = rack.ForMate(),
                Teeth = mateTeeth,
                HelixAngle = -space.HelixAngle,
            };
            mates.Clear();
            foreach (var (module, sum) in space.Sizes(first, second))
            {
                Duty duty = new(
                    space.Torque / (module * module * module),
                    space.Width / module,
                    space.ContactModulus,
                    space.Herringbone
                );
                double? spacing = CenterDistances.Working(first with { Shift = sum }, second);
                foreach (double shift in SearchSpace.Shifts(rack))
                {
                    double rest = Math.Round(sum - shift, 12) + 0.0;
                    if (
                        spacing is not { } distance
                        || rest is < -0.8 or > 1.2
                        || Cut(first, shift, pinions) is not { } pinion
                        || pinion.Against(second with { Shift = rest }, distance, space)
                            is not { } driver
                        || Cut(second, rest, mates) is not { } mate
                        || mate.Against(driver.Spec, distance, space) is not { } driven
                        || ConjugateContact.Path(new(driver, driven, distance)) is not { } path
                        || !RunsTipToTip(path)
                    )
                    {
                        continue;
                    }

                    analysed++;
                    Iso6336 iso = new(path, duty);
                    double pressure = new ContactStress(path, duty).Peak().Contact.Pressure;
                    double sliding = path.WorstSliding();
                    double root = Math.Max(
                        iso.RootStress(pinion.Root.Under(path, true)),
                        iso.RootStress(mate.Root.Under(path, false))
                    );
                    if (
                        path.ContactRatio >= space.LeastContactRatio
                        && double.IsFinite(pressure + root + sliding)
                    )
                    {
                        usable.Add(
                            new(
                                rackIndex,
                                module,
                                (teeth, mateTeeth),
                                (shift, rest),
                                distance * module,
                                pressure,
                                root,
                                sliding,
                                path.ContactRatio
                            )
                        );
                    }
                }
            }
        }

        return new(analysed, usable);
    }

    // Where a fillet ends the contact of gears without undercut, the other gear's tip runs on into
    // it.
    private static bool RunsTipToTip(ContactPath path)
    {
        static double Top(Member member) =>
            Math.Min(member.TipRadial, member.Tooth.Right.Working!.Value.Most) - 1e-9;
        return path.A.Mate.Radial > Top(path.Gearing.Mate)
            && path.E.Pinion.Radial > Top(path.Gearing.Pinion);
    }

    // A gear without undercut or an edge on its flank, before its tip is shortened for a mate.
    private sealed record Blank(Member Member, RootSection Root)
    {
        public static Blank? Cut(GearSpec spec)
        {
            var tooth =
                Hobbing.RootRadius(spec) > 0.02 && !Hobbing.Undercuts(spec)
                    ? Hobbing.Cut(spec, spec.TipRadius, flank => flank.Pieces)
                    : null;
            return
                tooth is { Severed: false } && Member.Of(spec, tooth) is { HasEdge: false } member
                ? new(member, new(member))
                : null;
        }

        public Member? Against(GearSpec other, double distance, SearchSpace space)
        {
            double tip = Spacing.TipRadius(Member.Spec, other, distance);
            double twist = Math.Tan(Angles.Radians(space.HelixAngle)) * tip / Member.Spec.Radius;
            return
                tip <= Member.TipRadial + 1e-9
                && Member.Tooth.Thickness(tip)
                    >= Math.Max(space.LeastTipThickness, 0.01) * Math.Sqrt(1 + twist * twist)
                ? tip < Member.TipRadial
                    ? Member with
                    {
                        TipRadial = tip,
                    }
                    : Member
                : null;
        }
    }
}

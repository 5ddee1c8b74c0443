namespace GearCad.Analysis;

/// <summary>A rack with the name that it has in a comparison.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Rack">The rack.</param>
public sealed record NamedRack(string Name, Rack Rack);

/// <summary>What a <see cref="RackComparison"/> is asked for.</summary>
/// <param name="Pair">
/// The pair on an involute rack. The other racks take that one's pressure angle, addendum, dedendum
/// and tool radius, where they have a use for them. Without a torque the pinion carries
/// <see cref="UsualTorque"/>, and without a shift of its own the mate takes minus the pinion's.
/// </param>
public sealed record ComparisonSpec(PairSpec Pair)
{
    /// <summary>In N·m.</summary>
    public const double UsualTorque = 10;

    /// <summary>
    /// r of the convex-concave and the cycloid rack, in mm; null for the usual one of each.
    /// </summary>
    public double? PathRadius { get; init; }

    /// <summary>
    /// The amplitude of the second sine rack, in modules; null for that of
    /// <see cref="ConvexSine"/>. The first is always the plain wave.
    /// </summary>
    public double? Amplitude { get; init; }

    /// <summary>More racks to compare, after the built-in ones.</summary>
    public IReadOnlyList<NamedRack> OtherRacks { get; init; } = [];

    /// <summary>The pair as every rack gets it.</summary>
    internal PairSpec SharedPair
    {
        get
        {
            var load = Pair.Load with { Torque = Pair.Load.Torque ?? UsualTorque };
            bool mateIsOpen =
                Pair is { MateKind: not MateKind.Rack, MateShift: null, CenterDistance: null };
            if (!mateIsOpen || Pair.Shift is not { } shift)
            {
                return Pair with { Load = load };
            }

            // Curved racks need shifts that cancel. An automatic shift is the involute's.
            double modules = shift.Modules ?? PairLayout.Of(Pair).Pinion.Shift;
            return Pair with { Load = load, Shift = modules, MateShift = -modules };
        }
    }

    internal void Check()
    {
        if (Pair.Rack.Spec?.Profile != RackProfile.Involute)
        {
            throw new DesignException("profile", $"a comparison starts from an involute rack");
        }

        Limits.Amplitude.Check("amplitude", Amplitude);
        if (PathRadius is not (null or > 0))
        {
            throw new DesignException("path-radius", $"it must be more than 0");
        }
    }
}

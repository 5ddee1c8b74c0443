namespace GearCad.Analysis;

/// <summary>The wear that was found on a sprocket after it had run under the same duty.</summary>
/// <param name="Depth">The deepest wear, in mm.</param>
/// <param name="Hours">The time for which it had run.</param>
public sealed record WearMeasurement(double Depth, double Hours);

/// <summary>
/// A sprocket and its work. It is checked when a <see cref="SprocketWear"/> is simulated from it.
/// </summary>
/// <param name="Sprocket">The teeth.</param>
/// <param name="Torque">
/// T, in N·m. One tooth of each row carries it, and the rows share it equally.
/// </param>
/// <param name="Speed">n, in rpm.</param>
public sealed record SprocketWearSpec(Sprocket Sprocket, double Torque, double Speed)
{
    /// <summary>
    /// The width of one row of teeth in mm, or null for the <see cref="Sprocket.UsualWidth"/>.
    /// </summary>
    public double? Width { get; init; }

    /// <summary>The sprocket's material, for its elastic constants. The bush is steel.</summary>
    public Material Material { get; init; } = Material.Steel;

    /// <summary>The friction between bush and flank; unless given, Drozdov's.</summary>
    public FrictionLaw Friction { get; init; } = new DrozdovFriction();

    /// <summary>
    /// The deepest wear at the end of life in mm, or null for the
    /// <see cref="SprocketWear.UsualLimit"/>, which in a sweep changes with the pitch.
    /// </summary>
    public double? Limit { get; init; }

    /// <summary>
    /// The wear in mm in a million revolutions at a friction power of 1 W/mm². Without it or a
    /// <see cref="Measurement"/>, lives are only relative.
    /// </summary>
    public double? Coefficient { get; init; }

    /// <summary>
    /// How the wear grows with the sliding speed. A coefficient holds for one law only.
    /// </summary>
    public WearLaw Law { get; init; }

    /// <summary>A measurement from which to work out the <see cref="Coefficient"/>.</summary>
    public WearMeasurement? Measurement { get; init; }

    /// <summary>Other sprockets to try under the same duty; null for none.</summary>
    public WearSweepSpec? Sweep { get; init; }

    internal void Check()
    {
        ArgumentNullException.ThrowIfNull(Sprocket);
        ArgumentNullException.ThrowIfNull(Material);
        ArgumentNullException.ThrowIfNull(Friction);
        LoadLimits.Torque.Check("torque", Torque);
        LoadLimits.Speed.Check("speed", Speed);
        Limits.Size.Check("width", Width);
        Material.Elasticity.Check();
        Friction.Check();
        WearLimits.Depth.Check("wear-limit", Limit);
        WearLimits.Coefficient.Check("wear-coefficient", Coefficient);
        WearLimits.Depth.Check("measured-wear", Measurement?.Depth);
        WearLimits.Hours.Check("measured-hours", Measurement?.Hours);
        if (Coefficient is not null && Measurement is not null)
        {
            throw new DesignException(
                "wear-coefficient",
                $"a measurement gives it too; leave one of them out"
            );
        }

        Sweep?.Check(Sprocket.Spec.Form);
    }
}

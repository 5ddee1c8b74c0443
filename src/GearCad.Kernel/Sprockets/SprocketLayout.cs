namespace GearCad.Kernel;

/// <summary>
/// The values that a <see cref="SprocketSpec"/> leaves open, worked out before anything is checked.
/// They tell where to look for a design that works when this one is refused.
/// </summary>
public sealed class SprocketLayout
{
    private SprocketLayout(SprocketSpec spec, SprocketSpec settled)
    {
        Spec = spec;
        Settled = settled;
    }

    /// <summary>What was asked for.</summary>
    public SprocketSpec Spec { get; }

    /// <summary>k in mm, the given or the usual one; null unless the form is an evolute.</summary>
    public double? Variety => (Settled.Form as EvoluteForm)?.Variety;

    /// <summary>The tip diameter to aim for, in mm: the given one, or the form's own.</summary>
    public double TipDiameter => Spec.TipDiameter ?? Spec.UsualTipDiameter;

    /// <summary>The spec with its <see cref="Variety"/> filled in.</summary>
    internal SprocketSpec Settled { get; }

    /// <summary>Works out the open values. It refuses nothing.</summary>
    public static SprocketLayout Of(SprocketSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(spec.Chain);
        ArgumentNullException.ThrowIfNull(spec.Form);
        if (spec.Form is not EvoluteForm { Variety: null } open)
        {
            return new(spec, spec);
        }

        return new(spec, spec with { Form = open with { Variety = UsualVariety.For(spec) } });
    }

    /// <summary>Makes the teeth, as <see cref="Sprocket.Generate"/> does.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, the flank does not reach the tip, or it is in the roller's way.
    /// </exception>
    public Sprocket Generate() => new(this, SprocketTooth.Cut(Settled, Spec.UsualTipDiameter));
}

namespace GearCad.Analysis;

/// <summary>
/// The root of one gear's tooth by method B of ISO 6336-3, with the whole load at the outer point
/// of single-pair contact. Lengths are in the normal section.
/// </summary>
public sealed class ToothRoot
{
    private readonly Lazy<ElasticRoot?> elastic;

    internal ToothRoot(Func<ElasticRoot?> solve) => elastic = new(solve);

    /// <summary>zn, the teeth of the virtual spur gear; null for a rack.</summary>
    public double? VirtualTeeth { get; internal init; }

    /// <summary>sFn, the thickness of the critical section, in mm.</summary>
    public double Chord { get; internal init; }

    /// <summary>
    /// hFe, the height above that section at which the load crosses the tooth's middle, in mm.
    /// </summary>
    public double BendingArm { get; internal init; }

    /// <summary>ρF, the fillet's radius at that section, in mm.</summary>
    public double FilletRadius { get; internal init; }

    /// <summary>αFen, the angle between the load and that section, in degrees.</summary>
    public double LoadAngle { get; internal init; }

    /// <summary>YF. That of the 2019 edition includes fε.</summary>
    public double FormFactor { get; internal init; }

    /// <summary>YS.</summary>
    public double StressCorrection { get; internal init; }

    /// <summary>σF0, the nominal root stress in MPa; null without a torque.</summary>
    public double? Stress { get; internal init; }

    /// <summary>
    /// The root under the same load by plane elasticity, which takes the place of YF·YS. It is
    /// solved when first read, in some milliseconds. It is null without a torque, or with one of
    /// the <see cref="MeshStrength.ElasticWarnings"/>.
    /// </summary>
    public ElasticRoot? Elastic => elastic.Value;
}

namespace GearCad.Analysis;

/// <summary>
/// The usual choice of racks for a search: a few of each profile, which span the shapes that give
/// usable teeth. A value that is given replaces the few that would be tried.
/// </summary>
public sealed record SearchRacks
{
    // An amplitude is a sum, and is rounded so that it reads as it would be typed.
    private const int Decimals = 12;

    private static readonly double[] InvoluteAngles = [17.5, 20, 22.5, 25, 28];
    private static readonly double[] AmplitudesOverDedendum = [0, 0.15, 0.35, 0.6];
    private static readonly double[] HyperbolicAngles = [18, 20, 23, 26];
    private static readonly double[] ConvexConcaveAngles = [12, 16, 20, 23];
    private static readonly double[] ConvexConcaveRadii = [4.25, 6, 10];
    private static readonly double[] CycloidRadii = [3, 5];

    /// <summary>The one profile to try; null for all.</summary>
    public RackProfile? Profile { get; init; }

    /// <summary>α in degrees, for the profiles that have one; null for several.</summary>
    public double? PressureAngle { get; init; }

    /// <summary>A sine's amplitude in modules; null for several.</summary>
    public double? Amplitude { get; init; }

    /// <summary>haP, in modules.</summary>
    public double Addendum { get; init; } = 1;

    /// <summary>hfP, in modules.</summary>
    public double Dedendum { get; init; } = RackSpec.UsualDedendum;

    /// <summary>The racks, in the order of <see cref="RackProfile"/>. It checks nothing.</summary>
    public IReadOnlyList<RackSpec> ToSpecs()
    {
        var amplitudes = AmplitudesOverDedendum.Select(excess => Dedendum + excess);
        return
        [
            .. AtAngles(RackProfile.Involute, InvoluteAngles),
            .. Plain(RackProfile.Sine).SelectMany(rack => WithAmplitudes(rack, amplitudes)),
            .. AtAngles(RackProfile.Hyperbolic, HyperbolicAngles),
            .. AtAngles(RackProfile.ConvexConcave, ConvexConcaveAngles)
                .SelectMany(rack => WithRadii(rack, ConvexConcaveRadii)),
            .. Plain(RackProfile.Cycloid).SelectMany(rack => WithRadii(rack, CycloidRadii)),
        ];
    }

    private static IEnumerable<double> Tried(double? given, IEnumerable<double> several)
    {
        var values = given is { } only ? [only] : several;
        return values.Select(value => Math.Round(value, Decimals));
    }

    private static IEnumerable<RackSpec> WithRadii(RackSpec rack, double[] radii) =>
        radii.Select(radius => rack with { PathRadius = radius });

    // Nothing, if the profile is not wanted.
    private RackSpec[] Plain(RackProfile profile)
    {
        bool wanted = Profile is null || Profile == profile;
        return wanted ? [new(profile) { Addendum = Addendum, Dedendum = Dedendum }] : [];
    }

    private IEnumerable<RackSpec> AtAngles(RackProfile profile, double[] angles) =>
        Plain(profile)
            .SelectMany(rack =>
                Tried(PressureAngle, angles).Select(angle => rack with { PressureAngle = angle })
            );

    private IEnumerable<RackSpec> WithAmplitudes(RackSpec rack, IEnumerable<double> amplitudes) =>
        Tried(Amplitude, amplitudes).Select(amplitude => rack with { Amplitude = amplitude });
}

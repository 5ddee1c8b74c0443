namespace GearCad.Analysis;

/// <summary>The material behind the root of some teeth, and how it is supported.</summary>
/// <param name="Depth">Its depth in mm, or null for a solid body.</param>
/// <param name="IsFree">Whether its back can move, so that it is held only at its ends.</param>
internal readonly record struct Backing(double? Depth, bool IsFree)
{
    /// <summary>A wheel that is solid, or filled by its shaft.</summary>
    public static Backing Solid => default;

    /// <summary>A ring's rim in its housing, a rack's back on its bed, or else a solid.</summary>
    public static Backing Of(Member member, Body body)
    {
        double root = member.Tooth.RootRadial;
        double module = member.Spec.Module;
        double? back = member.ReferenceCurvature switch
        {
            < 0 => (body.RimDiameter ?? UsualSizes.RimDiameter(-2 * root, module)) / 2,
            0 => body.PitchHeight ?? UsualSizes.PitchHeight(-root, module),
            _ => null,
        };
        return new(back + root, IsFree: false);
    }
}

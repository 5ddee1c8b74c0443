namespace GearCad.Analysis;

/// <summary>The stretch of face over which two bodies mesh. Both stand on Z = 0.</summary>
/// <param name="Width">b, the width that they share, in mm.</param>
/// <param name="Herringbone">Whether it is two helices.</param>
/// <param name="Allowance">The mean of their allowances, in mm.</param>
internal sealed record CommonFace(double Width, bool Herringbone, double Allowance)
{
    /// <summary>What the two bodies' crowning leaves between the flanks.</summary>
    public FaceGap Gap { get; init; } = new(new(Width), new(Width));

    /// <summary>The common face, or a refusal if the two sets of teeth do not line up.</summary>
    public static CommonFace Of(Body one, Body other)
    {
        if (one.Herringbone != other.Herringbone || (one.Herringbone && one.Width != other.Width))
        {
            throw new DesignException(
                "herringbone",
                $"a herringbone meshes only with a herringbone of the same width"
            );
        }

        double allowance = (one.Allowance + other.Allowance) / 2;
        return new(Math.Min(one.Width, other.Width), one.Herringbone, allowance)
        {
            Gap = new(one, other),
        };
    }

    /// <summary>A plain body to mesh with another: its width, herringbone and finish.</summary>
    public static Body Matching(Body body) =>
        new(body.Width)
        {
            Herringbone = body.Herringbone,
            TipRound = body.TipRound,
            TipChamfer = body.TipChamfer,
            EndChamfer = body.EndChamfer,
            Allowance = body.Allowance,
        };

    /// <summary>A body with only what shapes the teeth of a mesh, for comparing two.</summary>
    public static Body TipsOnly(Body body) =>
        new(0) { TipRound = body.TipRound, TipChamfer = body.TipChamfer };
}

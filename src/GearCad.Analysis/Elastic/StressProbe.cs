namespace GearCad.Analysis;

/// <summary>
/// Reads the tension of a <see cref="LoadedTooth"/> at any point, for a picture. Close to the
/// surface, where the integrals are rough, it follows the line from the surface's own stress to
/// that a little deeper. Lengths are in modules.
/// </summary>
internal sealed class StressProbe
{
    // The depth from which the integrals are good.
    private const double Skin = 0.08;

    // How far that line is followed out of the material: more than the diagonal of a map's cell.
    private const double Halo = 0.11;

    // Nearer the load than this, the surface's stress ripples.
    private const double LoadReach = 0.35;

    // Chords of an eighth of an element are within a pixel of it.
    private const int ChordsPerElement = 8;

    private readonly LoadedTooth tooth;

    public StressProbe(LoadedTooth tooth)
    {
        this.tooth = tooth;
        var places = Enumerable.Range(0, ChordsPerElement).Select(i => XiOf(i, 0));
        Outline =
        [
            .. tooth.Model.Elements.SelectMany(element => places.Select(element.PositionAt)),
        ];
    }

    /// <summary>The whole boundary, as a polygon.</summary>
    public Vec2[] Outline { get; }

    /// <summary>σ₁, but not less than zero.</summary>
    public double TensionAt(Vec2 point)
    {
        var (chord, share, distance) = Nearest(point);
        double depth = IsInside(point) ? distance : -distance;
        if (depth >= Skin)
        {
            return Within(point);
        }

        if (depth < -Halo)
        {
            return 0;
        }

        int element = chord / ChordsPerElement;
        double xi = XiOf(chord % ChordsPerElement, share);
        var stretch = tooth.Model.Elements[element];
        var surface = stretch.PointAt(xi, weight: 0);
        var below = surface.Position - Skin * surface.Normal;
        bool isFree =
            !stretch.IsHeld && surface.Position.DistanceTo(tooth.Load.Position) > LoadReach;
        double onSurface = isFree ? Math.Max(tooth.Field.SurfaceStress(element, xi), 0) : 0;

        // Beside a corner, the point below one face is still close to the other.
        if (!IsInside(below) || Nearest(below).Distance < Skin / 2)
        {
            return onSurface;
        }

        double deeper = Within(below);
        return isFree ? Math.Max(double.Lerp(onSurface, deeper, depth / Skin), 0) : deeper;
    }

    private static double XiOf(int chord, double share) =>
        2 * (chord + share) / ChordsPerElement - 1;

    private double Within(Vec2 point) => Math.Max(tooth.Field.StressAt(point).GreatestPrincipal, 0);

    private Vec2 EndOf(int chord) => Outline[chord + 1 == Outline.Length ? 0 : chord + 1];

    private (int Chord, double Share, double Distance) Nearest(Vec2 point)
    {
        (int Chord, double Share, double Squared) best = (0, 0, double.PositiveInfinity);
        for (int chord = 0; chord < Outline.Length; chord++)
        {
            var along = EndOf(chord) - Outline[chord];
            var ray = point - Outline[chord];
            double share = Math.Clamp(ray.Dot(along) / along.Dot(along), 0, 1);
            var gap = ray - share * along;
            if (gap.Dot(gap) < best.Squared)
            {
                best = (chord, share, gap.Dot(gap));
            }
        }

        return (best.Chord, best.Share, Math.Sqrt(best.Squared));
    }

    // A ray toward +X crosses the outline an odd number of times.
    private bool IsInside(Vec2 point)
    {
        bool inside = false;
        for (int chord = 0; chord < Outline.Length; chord++)
        {
            var (from, to) = (Outline[chord], EndOf(chord));
            if (from.Y > point.Y != to.Y > point.Y)
            {
                inside ^= from.Toward(to, (point.Y - from.Y) / (to.Y - from.Y)).X > point.X;
            }
        }

        return inside;
    }
}

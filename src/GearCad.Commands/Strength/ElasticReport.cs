namespace GearCad.Commands;

/// <summary>The entries and pictures that show an elastic root stress.</summary>
internal static class ElasticReport
{
    private const string Mm = Units.Millimetres;

    /// <summary>Adds the stress and its place, which are null without a root.</summary>
    public static Report AddElastic(this Report report, ElasticRoot? root) =>
        report
            .Add("elasticRootStress", "Elastic root stress", root?.Stress, DutyInput.Stress)
            .Add("elasticRootDiameter", "Diameter of that stress", root?.Diameter, Mm)
            .Add("elasticRootHeight", "Its height above the root", root?.Height, Mm);

    /// <summary>The stress in the teeth of a mesh, on one scale.</summary>
    public static IEnumerable<Figure> Maps(MeshStrength strength, string pinion, string mate) =>
        Maps((pinion, strength.PinionRoot.Elastic), (mate, strength.MateRoot.Elastic));

    /// <summary>
    /// The stress in some teeth, on one scale. A tooth without a root is left out.
    /// </summary>
    public static IEnumerable<Figure> Maps(params (string Name, ElasticRoot? Root)[] teeth)
    {
        double most = teeth.Max(tooth => tooth.Root?.Stress) ?? 0;
        return from tooth in teeth
            where tooth.Root is not null
            select Map(tooth.Name, tooth.Root, most);
    }

    private static ColorMap Map(string name, ElasticRoot root, double most)
    {
        var map = root.Map;
        ValueGrid grid = new(map.Corner, new(map.Step, map.Step), map.Columns, map.Rows, map.At);
        return new($"Tension in the tooth: {name}", grid, most, DutyInput.Stress)
        {
            Outline = map.Outline,
            Arrows = [(map.LoadPosition, map.LoadDirection)],
            Marks = [map.PeakPosition],
            Note = Invariant(
                $"Greatest principal stress. The dot marks the peak, {root.Stress:G4} MPa."
            ),
        };
    }
}

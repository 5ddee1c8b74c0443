namespace GearCad.Commands;

/// <summary>The parameters and figures of a hardened layer.</summary>
internal static class HardeningInput
{
    public static readonly Parameter CoreHardness = Parameter.Number(
        "core-hardness",
        "HV",
        new(121, 900),
        "The hardness of the core, for the hardened depth by STN 01 4686-5."
    ) with
    {
        Example = "300",
        Profiles = ["involute"],
        Only = "for two external gears of steel",
    };

    public static readonly Parameter CoreYield = Parameter.Number(
        "core-yield",
        DutyInput.Stress,
        new(50, 5000),
        "The yield strength of the core, for the hardened depth by Linhart."
    ) with
    {
        Example = "600",
        Only = "to steel, with --torque",
    };

    /// <summary>
    /// Adds the least depth by each method that holds for the pair and has its inputs.
    /// </summary>
    public static Report AddHardening(this Report report, Inputs inputs, MeshReport mesh)
    {
        List<Report> rows = [];
        void Add(string method, double? depth, Func<string, bool> covers)
        {
            if (depth is { } least)
            {
                string treatments =
                    least == 0
                        ? "none needed"
                        : string.Join(", ", HardenedDepth.Reaching(least).Where(covers));
                rows.Add(
                    new Report()
                        .Add("method", "Method", method)
                        .Add("depth", "Depth", least, Units.Millimetres)
                        .Add(
                            "treatments",
                            "Treatments that reach it",
                            treatments.Length > 0 ? treatments : "none"
                        )
                );
            }
        }

        if (!DutyInput.IsSteel(inputs))
        {
            return report.Add("hardenedDepth", null, rows);
        }

        if (
            HardenedDepth.HasStandard(mesh.Gearing) && inputs.Optional(CoreHardness) is { } hardness
        )
        {
            Add(
                "STN 01 4686-5, carburised",
                HardenedDepth.Standard(mesh.Gearing, hardness, false),
                name => name.EndsWith("carburising", StringComparison.Ordinal)
            );
            Add(
                "STN 01 4686-5, nitrided",
                HardenedDepth.Standard(mesh.Gearing, hardness, true),
                name => name == "nitriding"
            );
        }

        if (mesh is { Pressure: { } pressure, Peak: { } peak })
        {
            // Toward the ends of the path the band widens as its pressure falls away, so only the
            // points under full load count.
            HertzContact[] contacts =
            [
                peak.Contact,
                .. mesh
                    .Points.Where(point => point.Name is "B" or "C" or "D")
                    .Select(point => pressure.Worst(mesh.Path.At(point.Place)))
                    .Where(contact => contact.Pressure > peak.Contact.Pressure / 2),
            ];
            Add("Glaubitz", contacts.Max(HardenedDepth.Glaubitz), _ => true);
            Add(
                "Linhart",
                inputs.Optional(CoreYield) is { } strength
                    ? contacts.Max(contact => HardenedDepth.Linhart(contact, strength))
                    : null,
                _ => true
            );
        }

        if (
            RackInput.Name(inputs) == "convex-concave"
            && inputs.Assumed(RackInput.PathRadius) is { } radius
        )
        {
            Add("Convex-concave fit", HardenedDepth.ConvexConcaveFit(mesh.Gearing, radius), _ =>
                true
            );
        }

        return report.Add("hardenedDepth", "Least hardened depth", rows);
    }
}

namespace GearCad.Analysis;

/// <summary>The faults for which a mesh is refused.</summary>
internal static class MeshRefusals
{
    /// <summary>
    /// In mm. An overlap below a tenth of a micron is lost in any machine's error.
    /// </summary>
    public const double LeastOverlap = 1e-4;

    // Flanks that touch for less than this share of a pitch only graze each other.
    private const double LeastContactRatio = 0.01;

    // In modules. Shifts are often quoted to three decimals, which can make teeth this much too
    // thick.
    private const double MostJam = 1e-3;

    /// <summary>The analysis of teeth that neither jam nor miss each other, or a refusal.</summary>
    /// <param name="gearing">The pair.</param>
    /// <param name="blame">The parameters that set its spacing, the likeliest first.</param>
    public static ContactAnalysis Analyse(Gearing gearing, string[] blame)
    {
        DesignException Refusal(Sentence cause, string lastResort) =>
            new(blame[0], cause, [.. blame[1..], lastResort]);

        double module = gearing.Pinion.Spec.Module;
        if (gearing.Clearance < -Gearing.Slack * module)
        {
            double depth = -gearing.Clearance;
            throw Refusal(
                $"a tip strikes the other gear's root, {depth:0.####} mm deep",
                "dedendum"
            );
        }

        ContactAnalysis analysis = new(gearing);
        bool staysInMesh =
            analysis.Engaged
            && analysis.Path?.ContactRatio > LeastContactRatio
            && analysis.CoastPath is not null;
        if (!staysInMesh)
        {
            throw Refusal($"the flanks do not stay in mesh", "addendum");
        }

        double excess = -analysis.FlankBacklash;
        if (!(excess < MostJam * module))
        {
            throw Refusal(
                $"the teeth jam: they are {excess:0.####} mm too thick for this centre distance",
                "backlash"
            );
        }

        return analysis;
    }

    /// <summary>Refuses a mesh whose interference is more than its backlash can take up.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="blame">The parameter that cures an interference at a site.</param>
    public static void CheckTurns(GearMesh mesh, Func<InterferenceSite, string> blame)
    {
        var analysis = mesh.Analysis;
        double tolerated = Math.Min(analysis.FlankBacklash, 0) - LeastOverlap;
        if (mesh.Interference is { } interference && analysis.BacklashAtExactRatio < tolerated)
        {
            var fault = MeshWarnings.Describe(interference.Site, mesh.Setting);
            InterferenceCures cures = new(mesh, interference.Site);
            throw new DesignException(
                cures.ToolRadius is null ? blame(interference.Site) : "tool-radius",
                $"{fault} by {interference.Depth:0.####} mm, so the parts would not turn",
                cures.Parameters
            )
            {
                Near = cures.ToolRadius,
                JointChanges = cures.JointChanges,
            };
        }
    }
}

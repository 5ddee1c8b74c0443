namespace GearCad.Commands;

/// <summary>The entries that show a loaded contact.</summary>
internal static class LoadedReport
{
    private const string Mm = Units.Millimetres;
    private const string Stress = DutyInput.Stress;
    private const string LineLoad = "N/mm";
    private const string Stiffness = "N/(mm·µm)";

    /// <summary>Adds a mesh's loaded contact, which is null without a torque.</summary>
    public static Report AddLoaded(this Report report, GearMesh mesh, Inputs inputs) =>
        report.Add("loaded", "Loaded contact", IsWanted(mesh, inputs) ? Group(mesh) : null);

    /// <summary>The same for a pair, with the crowning and tip relief that would suit it.</summary>
    public static Report AddLoaded(this Report report, GearPair pair, Inputs inputs)
    {
        var group = IsWanted(pair.Mesh, inputs) ? Group(pair.Mesh) : null;
        group?.Add(
            "proposals",
            "Crowning and tip relief for this duty",
            new SideBySide([.. pair.Proposals.Select(proposal => Row(proposal, inputs))])
        );
        return report.Add("loaded", "Loaded contact", group);
    }

    /// <summary>The figures of a mesh under its torque; null if it has none.</summary>
    public static Report? Group(GearMesh mesh) =>
        mesh.Loaded is { } loaded
            ? new Report()
                .Add("misalignment", "Misalignment", mesh.Strength.Load.Misalignment, Mm)
                .AddEffects(loaded)
                .Add("peakDiameter", "Pinion's diameter at the peak", loaded.PeakDiameter, Mm)
                .Add("meshStiffness", "Mesh stiffness cγ", loaded.MeshStiffness, Stiffness)
                .Add("singleStiffness", "Single stiffness c′", loaded.SingleStiffness, Stiffness)
            : null;

    private static bool IsWanted(GearMesh mesh, Inputs inputs) =>
        mesh.Strength.Load.Torque is not null && inputs.WantsSlowFigures();

    private static Report AddEffects(this Report report, LoadedContact loaded) =>
        report
            .Add("peakPressure", "Peak pressure between flanks", loaded.PeakPressure, Stress)
            .Add("edgeLoad", "Load on a tip's edge", loaded.EdgeLoad, LineLoad)
            .Add("faceLoadFactor", "Face load factor KHβ", loaded.FaceLoadFactor)
            .Add("transmissionError", "Loaded transmission error", loaded.TransmissionError, Mm);

    private static Report Row(FlankProposal proposal, Inputs inputs) =>
        new Report()
            .Add("aim", "For", proposal.Aim == ProposalAim.Strength ? "strength" : "quietness")
            .Add("crowning", "Pinion's crowning", proposal.Crowning, Mm)
            .Add("tipRelief", "Tip relief", proposal.TipRelief, Units.Modules)
            .Add("tipReliefLength", "Its length", proposal.TipReliefLength, Units.Modules)
            .AddEffects(proposal.Contact)
            .Add("flags", "To cut them so", Flags(proposal, inputs));

    private static string Flags(FlankProposal proposal, Inputs inputs)
    {
        (Parameter Flag, double? Value)[] settings =
        [
            (PairInput.PinionCrowning, proposal.Crowning),
            (RackInput.TipRelief, proposal.TipRelief),
            (RackInput.TipReliefLength, proposal.TipReliefLength),
        ];
        var flags =
            from setting in settings
            where setting.Value is not null
            select $"--{setting.Flag.Name} "
                + $"{Values.Text(setting.Flag, setting.Value!.Value, inputs.Inches)}";
        return string.Join(' ', flags);
    }
}

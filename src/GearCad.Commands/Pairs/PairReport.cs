namespace GearCad.Commands;

/// <summary>The entries that show a pair.</summary>
internal static class PairReport
{
    private const string Mm = Units.Millimetres;

    public static Report AddPair(this Report report, GearPair pair, Inputs inputs) =>
        report
            .AddToothing(pair.Pinion.Spec, pair.PinionPart.Body.Herringbone)
            .AddRack(pair.Spec.Rack, inputs)
            .AddDuty(pair)
            .AddMesh(pair.Mesh)
            .AddMounting(pair)
            .AddFactors(pair.Mesh.Strength)
            .AddLoaded(pair, inputs)
            .Add("pinion", "Pinion", Pinion(pair).AddAsPinion(pair.Mesh, inputs))
            .Add("mate", MateLabel(pair.Spec.MateKind), Mate(pair).AddAsMate(pair.Mesh, inputs))
            .AddPath(pair.Mesh)
            .AddSubsurface(pair.Mesh.Strength)
            .AddHardening(inputs, pair.Mesh.Strength);

    private static Report AddDuty(this Report report, GearPair pair) =>
        report
            .Add("torque", "Torque", pair.Spec.Load.Torque, DutyInput.Torque.Unit)
            .Add("speed", "Speed", pair.Spec.Speed, DutyInput.Speed.Unit)
            .Add("pitchLineSpeed", "Speed at the reference circle", pair.PitchLineSpeed, "m/s")
            .Add("power", "Power", pair.Power, "kW");

    private static Report AddMounting(this Report report, GearPair pair) =>
        report
            .Add("travelPerTurn", "Travel per turn", pair.TravelPerTurn, Mm)
            .Add("mountingDistance", "Axis to the rack's back", pair.MountingDistance, Mm)
            .Add("misplaced", "At a wrong centre distance", Misplaced(pair));

    private static Report? Misplaced(GearPair pair) =>
        pair.Misplaced is { } kinematics
            ? new Report()
                .Add("centerError", "Apart by", pair.CenterError, Mm)
                .AddKinematics(kinematics)
            : null;

    private static Report Pinion(GearPair pair) =>
        new Report().AddInspected(pair.Pinion, pair.PinionInspection).AddBody(pair.Spec.Body!);

    private static Report Mate(GearPair pair)
    {
        var body = pair.Spec.MateBody!;
        return pair.MateRack is { } rack
            ? new Report().AddBar(rack, body)
            : new Report().AddGear(pair.Mate!).AddBody(body);
    }

    private static string MateLabel(MateKind kind) =>
        kind switch
        {
            MateKind.Ring => "Ring",
            MateKind.Rack => "Rack",
            _ => "Mate",
        };
}

namespace GearCad.Commands;

/// <summary>The entries that show a planetary set.</summary>
internal static class PlanetaryReport
{
    private const string Mm = Units.Millimetres;

    public static Report AddSet(this Report report, PlanetarySet set, Inputs inputs) =>
        report
            .AddToothing(set.Sun.Spec, set.SunPart.Body.Herringbone)
            .AddRack(set.Spec.Rack, inputs)
            .Add("planets", "Planets", set.Teeth.Planets)
            .Add("centerDistance", "Centre distance", set.CenterDistance, Mm)
            .AddRatios(set.Teeth)
            .Add("planetGap", "Gap between the planets' tips", set.PlanetGap, Mm)
            .Add("inPhase", "All planets mesh in phase", set.Teeth.InPhase)
            .Add("torque", "Torque on the sun", set.SunTorque, DutyInput.Torque.Unit)
            .AddGears(set)
            .Add("sunMesh", "Sun and planet", Mesh(set.SunMesh, "sun", "planet", inputs))
            .Add("ringMesh", "Planet and ring", Mesh(set.RingMesh, "planet", "ring", inputs));

    private static Report AddRatios(this Report report, PlanetaryTeeth teeth) =>
        report
            .Add("ratio", "Ratio, sun to carrier (ring held)", teeth.Ratio)
            .Add("carrierHeldRatio", "Ratio, sun to ring (carrier held)", teeth.CarrierHeldRatio)
            .Add("sunHeldRatio", "Ratio, ring to carrier (sun held)", teeth.SunHeldRatio);

    private static Report AddGears(this Report report, PlanetarySet set) =>
        report
            .Add("sun", "Sun", new Report().AddGear(set.Sun).AddBody(set.Spec.SunBody!))
            .Add("planet", "Planet", new Report().AddGear(set.Planet).AddBody(set.Spec.PlanetBody!))
            .Add("ring", "Ring", new Report().AddGear(set.Ring).AddBody(set.Spec.RingBody!));

    private static Report Mesh(GearMesh mesh, string pinion, string mate, Inputs inputs) =>
        new Report()
            .AddMesh(mesh)
            .AddLoaded(mesh, inputs)
            .Add(pinion, pinion, new Report().AddAsPinion(mesh, inputs))
            .Add(mate, mate, new Report().AddAsMate(mesh, inputs));
}

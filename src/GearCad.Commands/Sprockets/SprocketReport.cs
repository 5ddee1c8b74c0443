namespace GearCad.Commands;

/// <summary>The figures and the title of one sprocket.</summary>
internal static class SprocketReport
{
    private const string Mm = Units.Millimetres;

    /// <summary>Adds the chain, the form and the diameters.</summary>
    public static Report AddSprocket(this Report report, Sprocket sprocket) =>
        report.AddChain(sprocket.Spec.Chain).AddForm(sprocket).AddDiameters(sprocket);

    /// <summary>Adds what the workshop needs.</summary>
    public static Report AddSizes(this Report report, Sprocket sprocket, double width)
    {
        var overPins = new Report()
            .Add("length", "Size", sprocket.OverPins, Mm)
            .Add("pinDiameter", "Pin diameter", sprocket.Spec.Chain.RollerDiameter, Mm);
        return report
            .Add("tipThickness", "Tip thickness", sprocket.TipThickness, Mm)
            .Add("seatRadius", "Seat radius", sprocket.SeatRadius, Mm)
            .Add("seatAngle", "Seat angle", sprocket.SeatAngle, Units.Degrees)
            .Add("flankRadius", "Flank radius", sprocket.FlankRadius, Mm)
            .Add("swingClearance", "Roller's clearance to the flank", sprocket.SwingClearance, Mm)
            .Add("toothWidth", null, width, Mm)
            .Add("largestHubDiameter", "Largest hub diameter", sprocket.LargestHubDiameter, Mm)
            .Add("overPins", "Over pins", overPins);
    }

    /// <summary>
    /// The sprocket as a part of an outcome, under a title that tells it from another.
    /// </summary>
    public static PlacedPart Place(Sprocket sprocket, Body body) =>
        new("sprocket", Title(sprocket), sprocket.ToPart(body));

    private static Report AddChain(this Report report, RollerChain chain)
    {
        bool several = chain.Strands > 1;
        return report
            .Add("chain", "Chain", chain.Name)
            .Add("pitch", "Pitch", chain.Pitch, Mm)
            .Add("rollerDiameter", "Roller diameter", chain.RollerDiameter, Mm)
            .Add("innerWidth", "Inner width", chain.InnerWidth, Mm)
            .Add("strands", several ? "Strands" : null, chain.Strands)
            .Add("transversePitch", "Transverse pitch", several ? chain.TransversePitch : null, Mm);
    }

    private static Report AddForm(this Report report, Sprocket sprocket)
    {
        var form = sprocket.Spec.Form;
        return report
            .Add("teeth", "Teeth", sprocket.Spec.Teeth)
            .Add("form", "Form", NameOf(form))
            .Add("gap", "Gap", form is Iso606Form iso ? NameOf(iso.Gap) : null)
            .Add("variety", "Variety", sprocket.Variety, Mm)
            .Add("friction", "Friction of the form", (form as EvoluteForm)?.Friction)
            .Add("pressureAngle", "Pressure angle", sprocket.PressureAngle, Units.Degrees);
    }

    private static Report AddDiameters(this Report report, Sprocket sprocket) =>
        report
            .Add("pitchDiameter", "Pitch diameter", sprocket.PitchDiameter, Mm)
            .Add("rootDiameter", "Root diameter", sprocket.RootDiameter, Mm)
            .Add("tipDiameter", "Tip diameter", sprocket.TipDiameter, Mm)
            .Add("toothHeight", "Height above the pitch circle", sprocket.ToothHeight, Mm);

    private static string Title(Sprocket sprocket)
    {
        var (chain, teeth) = sprocket.Spec;
        var form = sprocket.Spec.Form;
        string name = chain.Name
            ?? Invariant($"p{chain.Pitch:0.####} d{chain.RollerDiameter:0.####}");
        string detail = form switch
        {
            EvoluteForm => Invariant($" k{sprocket.Variety:0.####}"),
            Iso606Form { Gap: not Iso606Gap.Mean } iso => $" {NameOf(iso.Gap)} gap",
            _ => "",
        };
        string row = chain.Strands > 1 ? Invariant($", one row of {chain.Strands}") : "";
        return Invariant($"sprocket {name} z{teeth} {NameOf(form)}{detail}{row}");
    }

    private static string NameOf(SprocketForm form) =>
        form switch
        {
            AnsiB29Form => "ansi",
            EvoluteForm => "evolute",
            _ => "iso606",
        };

    private static string NameOf(Iso606Gap gap) =>
        gap switch
        {
            Iso606Gap.Smallest => "smallest",
            Iso606Gap.Largest => "largest",
            _ => "mean",
        };
}

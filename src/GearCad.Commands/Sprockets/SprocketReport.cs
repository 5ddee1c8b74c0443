namespace GearCad.Commands;

/// <summary>The figures, warnings and title of one sprocket.</summary>
internal static class SprocketReport
{
    private const string Mm = Units.Millimetres;

    /// <summary>Adds the chain, the form and the three diameters.</summary>
    public static Report AddSprocket(this Report report, Sprocket sprocket, Inputs inputs)
    {
        var (chain, evolute) = (sprocket.Spec.Chain, sprocket.Spec.Form as EvoluteForm);
        var onPitch = sprocket.Tooth.Right.At(sprocket.Spec.PitchRadius);
        return report
            .Add("chain", "Chain", chain.Name)
            .Add("pitch", "Pitch", chain.Pitch, Mm)
            .Add("rollerDiameter", "Roller diameter", chain.RollerDiameter, Mm)
            .Add("innerWidth", "Inner width", chain.InnerWidth, Mm)
            .Add("strands", chain.Strands > 1 ? "Strands" : null, chain.Strands)
            .Add(
                "transversePitch",
                "Transverse pitch",
                chain.Strands > 1 ? chain.TransversePitch : null,
                Mm
            )
            .Add("teeth", "Teeth", sprocket.Spec.Teeth)
            .Add("form", "Form", inputs.Choice(SprocketInput.Form))
            .Add(
                "gap",
                "Gap",
                sprocket.Spec.Form is IsoForm ? inputs.Choice(SprocketInput.Gap) : null
            )
            .Add("variety", "Variety", evolute?.Variety, Mm)
            .Add("friction", "Friction of the form", evolute?.Friction)
            .Add(
                "pressureAngle",
                "Pressure angle",
                evolute?.PressureAngle ?? Angles.Degrees(onPitch.Position.AngleTo(onPitch.Tangent)),
                Units.Degrees
            )
            .Add("pitchDiameter", "Pitch diameter", sprocket.PitchDiameter, Mm)
            .Add("rootDiameter", "Root diameter", sprocket.RootDiameter, Mm)
            .Add("tipDiameter", "Tip diameter", sprocket.TipDiameter, Mm)
            .Add("toothHeight", "Height above the pitch circle", sprocket.Height, Mm);
    }

    /// <summary>Adds what the workshop needs.</summary>
    public static Report AddSizes(this Report report, Sprocket sprocket, double width) =>
        report
            .Add("tipThickness", "Tip thickness", sprocket.Tooth.TipThickness, Mm)
            .Add("seatRadius", "Seat radius", sprocket.Seat.Radius, Mm)
            .Add("seatAngle", "Seat angle", -2 * sprocket.Seat.SweepAngle, Units.Degrees)
            .Add(
                "flankRadius",
                "Flank radius",
                (sprocket.Spec.Form as IsoForm)?.FlankRadius(sprocket.Spec),
                Mm
            )
            .Add("swingClearance", "Roller's clearance to the flank", sprocket.SwingClearance, Mm)
            .Add("toothWidth", null, width, Mm)
            .Add("largestHubDiameter", "Largest hub diameter", sprocket.LargestHub, Mm)
            .Add(
                "overPins",
                "Over pins",
                new Report()
                    .Add("length", "Size", sprocket.OverPins, Mm)
                    .Add("pinDiameter", "Pin diameter", sprocket.Spec.Chain.RollerDiameter, Mm)
            );

    /// <summary>
    /// The sprocket as a part of an outcome, under a title that tells it from another.
    /// </summary>
    public static PlacedPart Place(Sprocket sprocket, Body body, Inputs inputs)
    {
        var spec = sprocket.Spec;
        string chain = spec.Chain.Name
            ?? Invariant($"p{spec.Chain.Pitch:0.####} d{spec.Chain.RollerDiameter:0.####}");
        string detail = spec.Form switch
        {
            EvoluteForm evolute => Invariant($" k{evolute.Variety:0.####}"),
            IsoForm { Gap: not 0.5 } => $" {inputs.Choice(SprocketInput.Gap)} gap",
            _ => "",
        };
        string row = spec.Chain.Strands > 1 ? Invariant($", one row of {spec.Chain.Strands}") : "";
        string title = Invariant(
            $"sprocket {chain} z{spec.Teeth} {inputs.Choice(SprocketInput.Form)}{detail}{row}"
        );
        return new("sprocket", title, sprocket.ToPart(body));
    }

    public static void Warn(Outcome outcome, Sprocket sprocket, double width)
    {
        var spec = sprocket.Spec;
        double least = spec.IsoTipDiameters.Least / 2 - spec.PitchRadius;
        double most = spec.IsoTipDiameters.Most / 2 - spec.PitchRadius;
        if (sprocket.IsLow)
        {
            outcome.Warn(
                $"The tooth is {sprocket.Height:0.00#} mm high above the pitch circle, lower than ISO 606 allows: its least is {least:0.00#} mm."
            );
        }

        if (spec.TipDiameter is not null && sprocket.Height > most + 1e-9)
        {
            outcome.Warn(
                $"The tooth is {sprocket.Height:0.00#} mm high above the pitch circle, higher than ISO 606 allows: its most is {most:0.00#} mm."
            );
        }

        double usual = spec.Form.UsualTipDiameter(spec);
        if (
            spec is { TipDiameter: null, Form: not EvoluteForm }
            && sprocket.TipDiameter < usual - 1e-9
        )
        {
            outcome.Warn(
                $"The tip diameter is lowered from the usual {usual:0.####} mm to {sprocket.TipDiameter:0.####} mm, to leave a land on the tips."
            );
        }

        if (width >= spec.Chain.InnerWidth)
        {
            outcome.Warn(
                $"The teeth are {width:0.####} mm wide, and do not fit between the chain's plates, which are {spec.Chain.InnerWidth} mm apart."
            );
        }
    }
}

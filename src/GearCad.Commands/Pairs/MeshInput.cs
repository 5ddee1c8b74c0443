namespace GearCad.Commands;

/// <summary>Binds what a pair and a planetary set have in common: shifts, and a ring.</summary>
internal static class MeshInput
{
    /// <summary>
    /// The parameters of a ring's cutter, which is chosen to suit the pinion when none of them is
    /// given.
    /// </summary>
    public static IEnumerable<Parameter> ShaperParameters =>
        [
            GearInput.ShaperTeeth with
            {
                Otherwise = "a shaper that suits the pinion",
            },
            GearInput.ShaperShift,
            GearInput.ShaperFillet,
        ];

    /// <summary>A shift that was given; null to work it out.</summary>
    public static ProfileShift? ReadShift(Inputs inputs, Parameter shift)
    {
        // Should the layout be refused, a remedy starts from no shift, or from the given one.
        inputs.Assume(shift, 0);
        if (!inputs.Has(shift))
        {
            return null;
        }

        return inputs.Says(shift, "auto") ? ProfileShift.Auto : new(inputs.Number(shift));
    }

    /// <summary>The shaper that was given for a ring; null to choose one.</summary>
    public static RingShaper? ReadShaper(Inputs inputs, GearSpec ring)
    {
        if (!ShaperParameters.Any(inputs.Has))
        {
            return null;
        }

        var cut = GearInput.WithShaper(inputs, ring);
        return new()
        {
            Teeth = cut.ShaperTeeth,
            Shift = cut.ShaperShift,
            Fillet = cut.ShaperFillet,
        };
    }

    /// <summary>A ring's body. It has no bolt holes: those parameters are the pinion's.</summary>
    public static Body ReadRim(Inputs inputs, Body shared, Gear ring) =>
        shared with
        {
            RimDiameter = inputs.Number(BodyInput.RimDiameter, ring.UsualRimDiameter!.Value),
        };
}

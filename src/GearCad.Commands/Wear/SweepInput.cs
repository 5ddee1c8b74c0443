namespace GearCad.Commands;

/// <summary>The parameters of a wear sweep.</summary>
internal static class SweepInput
{
    public static readonly SweepAxis Variety = new(
        SprocketInput.Variety,
        "variety",
        "Variety",
        "-30:-5:2.5",
        spec => (spec.Form as EvoluteForm)?.Variety
    );

    public static readonly SweepAxis PressureAngle = new(
        SprocketInput.PressureAngle,
        "pressureAngle",
        "Pressure angle",
        "14:26:2",
        spec => (spec.Form as EvoluteForm)?.PressureAngle
    );

    public static readonly SweepAxis Pitch = new(
        SprocketInput.Pitch,
        "pitch",
        "Pitch",
        "19.05:31.75:6.35",
        spec => spec.Chain.Pitch
    );

    public static readonly SweepAxis Teeth = new(
        SprocketInput.Teeth,
        "teeth",
        "Teeth",
        "17:25",
        spec => spec.Teeth
    );

    public static IEnumerable<SweepAxis> Axes => [Variety, PressureAngle, Pitch, Teeth];

    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under("Sweep", Axes.Select(axis => axis.Parameter));

    /// <summary>The axes that are swept.</summary>
    public static SweepAxis[] Given(Inputs inputs) =>
        [.. Axes.Where(axis => inputs.Has(axis.Parameter))];

    /// <summary>What to try, checked; null where nothing is swept.</summary>
    public static WearSweepSpec? Read(Inputs inputs, SprocketForm form)
    {
        if (Given(inputs).Length == 0)
        {
            return null;
        }

        bool isEvolute = form is EvoluteForm;
        WearSweepSpec sweep = new()
        {
            Varieties = isEvolute ? Variety.Read(inputs) : [],
            PressureAngles = isEvolute ? PressureAngle.Read(inputs) : [],
            Pitches = Pitch.Read(inputs),
            Teeth = Array.ConvertAll(Teeth.Read(inputs), count => (int)count),
        };
        sweep.Check(form);
        return sweep;
    }
}

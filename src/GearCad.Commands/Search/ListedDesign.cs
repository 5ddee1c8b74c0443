namespace GearCad.Commands;

/// <summary>A pair that a search lists, as the flags of <c>gearcad pair</c>.</summary>
internal static class ListedDesign
{
    // As many as the search gives its other lengths.
    private const int RadiusDecimals = 9;

    // What all pairs share with the search stays as it was typed.
    private static IEnumerable<Parameter> Shared =>
        [
            RackInput.Addendum,
            RackInput.Dedendum,
            GearInput.HelixAngle,
            BodyInput.Herringbone,
            DutyInput.Torque,
            .. DutyInput.MaterialParameters,
        ];

    /// <param name="pair">The pair.</param>
    /// <param name="search">The search that found it.</param>
    public static Design Of(PairSpec pair, Inputs search)
    {
        var values = Shared
            .Where(search.IsSettled)
            .ToDictionary(shared => shared.Name, shared => search.Text(shared)!);
        void Set(Parameter parameter, double? value)
        {
            if (value is { } number)
            {
                values[parameter.Name] = Values.Text(number);
            }
        }

        var rack = pair.Rack.Spec!;
        values[RackInput.Profile.Name] = RackInput.NameOf(rack.Profile);
        Set(RackInput.PressureAngle, rack.PressureAngle);
        Set(RackInput.Amplitude, rack.Amplitude);
        if (rack.PathRadius is { } modules)
        {
            Set(RackInput.PathRadius, Math.Round(modules * pair.Module, RadiusDecimals));
        }

        Set(GearInput.Module, pair.Module);
        Set(GearInput.Teeth, pair.Teeth);
        Set(PairInput.MateTeeth, pair.MateTeeth);
        Set(GearInput.Shift, pair.Shift?.Modules);
        Set(PairInput.MateShift, pair.MateShift?.Modules);
        Set(PairInput.CenterDistance, pair.CenterDistance);
        Set(BodyInput.Width, pair.Body?.Width);
        return new(PairCommand.Command, values, []);
    }
}

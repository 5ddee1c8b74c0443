namespace GearCad.Commands;

/// <summary>Where the search for a parameter's value begins.</summary>
/// <param name="Value">The value.</param>
/// <param name="Scale">The size of which the search's steps are shares.</param>
/// <param name="IsUsual">Whether it is the usual value, and owes nothing to the one typed.</param>
internal sealed record SearchStart(double Value, double Scale, bool IsUsual)
{
    // A value beyond its range by more than this factor is a slip, and no near miss.
    private const double NearMiss = 2;

    /// <summary>The start, or null if there is no value to start from.</summary>
    public static SearchStart? Of(Inputs inputs, Objection objection, Parameter parameter)
    {
        SearchStart? At(double? value, bool isUsual = false) =>
            value is { } start ? new(start, ScaleOf(parameter, start, inputs), isUsual) : null;

        // A dimension that does not suit the teeth is best put right, and not merely made to pass.
        if (
            Dimensions.Include(parameter)
            && inputs.Has(parameter)
            && inputs.Usual(parameter) is { } usual
        )
        {
            return At(usual, isUsual: true);
        }

        // So is the depth of a tooth, since the least that passes would still be a poor one.
        bool isDepth = parameter.Name is "addendum" or "dedendum" && inputs.Has(parameter);
        if (
            isDepth
            && objection.Near(parameter) is null
            && Number(parameter, parameter.Default) is { } standard
        )
        {
            return At(standard, isUsual: true);
        }

        if (IsSlip(inputs.Design, parameter) && !Dimensions.FollowFrom(parameter))
        {
            double? instead = inputs.Usual(parameter) ?? Number(parameter, parameter.Default);
            double? example = parameter.Required ? Number(parameter, parameter.Example) : null;
            return At(instead ?? example, isUsual: true);
        }

        bool isWanted = objection.Fault is not null && objection.Blames(parameter);
        double? typical = isWanted
            ? Number(parameter, parameter.Example ?? parameter.Default)
            : null;
        return At(objection.Near(parameter) ?? inputs.Assumed(parameter))
            ?? At(typical, isUsual: true);
    }

    private static double ScaleOf(Parameter parameter, double start, Inputs inputs)
    {
        if (parameter is { Unit: Units.Modules, Range.Least: < 0 })
        {
            return 1;
        }

        double ofZero = parameter.Unit == Units.Millimetres ? Dimensions.Module(inputs) ?? 1 : 1;
        return start == 0 ? ofZero : Math.Abs(start);
    }

    private static bool IsSlip(Design design, Parameter parameter)
    {
        if (TypedNumber.Of(design, parameter) is not { } typed || parameter.Range is not { } range)
        {
            return false;
        }

        double limit = Math.Clamp(typed, range.Least, range.Most);
        return limit != typed && typed / limit is not (>= 1 / NearMiss and <= NearMiss);
    }

    private static double? Number(Parameter parameter, string? text) =>
        text is not null && Values.Word(parameter, text) is null
            ? Values.Number(parameter, text)
            : null;
}

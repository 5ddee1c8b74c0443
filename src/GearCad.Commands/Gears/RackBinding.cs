using static GearCad.Commands.RackInput;

namespace GearCad.Commands;

/// <summary>Fills a <see cref="RackSpec"/> from the flags that its profile has a use for.</summary>
internal static class RackBinding
{
    public static RackSpec Read(Inputs inputs, RackProfile profile, RackUse use)
    {
        RackSpec spec = new(profile);
        return profile switch
        {
            RackProfile.Involute => spec.WithBasicRack(inputs)
                .WithAngles(inputs)
                .WithReliefs(inputs),
            RackProfile.Sine => spec.WithDepths(inputs)
                .WithAmplitude(inputs, use)
                .WithToolRadius(inputs),
            RackProfile.Hyperbolic => spec.WithAngles(inputs).WithDepths(inputs),
            RackProfile.ConvexConcave => spec.WithAngles(inputs).WithArcs(inputs, use),
            _ => spec.WithArcs(inputs, use),
        };
    }

    private static RackSpec WithAngles(this RackSpec spec, Inputs inputs) =>
        spec with
        {
            PressureAngle = inputs.Number(PressureAngle),
            CoastPressureAngle = inputs.Optional(CoastPressureAngle),
        };

    private static RackSpec WithDepths(this RackSpec spec, Inputs inputs) =>
        spec with
        {
            Addendum = inputs.Number(Addendum),
            Dedendum = inputs.Number(Dedendum),
        };

    private static RackSpec WithToolRadius(this RackSpec spec, Inputs inputs) =>
        spec with
        {
            ToolRadius = inputs.Optional(ToolRadius),
        };

    // The dedendum and the tool radius. A profile of ISO 53 supplies whichever was not given.
    private static RackSpec WithBasicRack(this RackSpec spec, Inputs inputs)
    {
        spec = (spec with { Dedendum = inputs.Number(Dedendum) }).WithToolRadius(inputs);
        bool bothGiven = inputs.Has(Dedendum) && inputs.Has(ToolRadius);
        if (!inputs.Has(Iso53) || bothGiven)
        {
            return spec;
        }

        return spec with
        {
            Iso53 = Enum.Parse<Iso53Profile>(inputs.Choice(Iso53), ignoreCase: true),
            Dedendum = inputs.Has(Dedendum) ? spec.Dedendum : null,
        };
    }

    // The addendum, on which a tip relief's usual length depends, and the two reliefs.
    private static RackSpec WithReliefs(this RackSpec spec, Inputs inputs)
    {
        spec = spec with
        {
            Addendum = inputs.Number(Addendum),
            Protuberance = IsLoneRing(inputs) ? null : inputs.Optional(Protuberance),
            TipRelief = inputs.Optional(TipRelief),
        };
        var usual = spec.WithUsualValues();
        return spec with
        {
            ProtuberanceAngle = Replace(inputs, ProtuberanceAngle, usual.ProtuberanceAngle),
            TipReliefLength = Replace(inputs, TipReliefLength, usual.TipReliefLength),
        };
    }

    private static RackSpec WithAmplitude(this RackSpec spec, Inputs inputs, RackUse use)
    {
        if (inputs.Says(Amplitude, "convex"))
        {
            var convex = ConvexSine.For(spec, use.Teeth, use.HelixAngle);
            inputs.Assume(Amplitude, convex.Amplitude!.Value);
            return convex;
        }

        double? usual = spec.WithUsualValues().Amplitude;
        return spec with { Amplitude = Replace(inputs, Amplitude, usual) };
    }

    // The flags give the radii in mm.
    private static RackSpec WithArcs(this RackSpec spec, Inputs inputs, RackUse use)
    {
        double usual = spec.WithUsualValues().PathRadius!.Value * use.Module;
        double radius = inputs.Number(PathRadius, usual);
        double rootRadius = inputs.Number(RootPathRadius, radius);
        spec = spec with
        {
            PathRadius = radius / use.Module,
            RootPathRadius = inputs.Has(RootPathRadius) ? rootRadius / use.Module : null,
        };
        spec = spec.WithDepths(inputs).WithToolRadius(inputs);
        return inputs.Has(Dedendum) ? spec : spec with { Dedendum = null };
    }

    // The flag's value instead of the usual one. Where there is none, the flag has no effect.
    private static double? Replace(Inputs inputs, Parameter parameter, double? usual) =>
        usual is { } value ? inputs.Number(parameter, value) : null;

    // A ring's shaper has no protuberance, though the cutter of its pinion may.
    private static bool IsLoneRing(Inputs inputs) =>
        inputs.Has(GearInput.Internal)
        && inputs.Switch(GearInput.Internal)
        && inputs.Design.Command.Find("mate-teeth") is null;
}

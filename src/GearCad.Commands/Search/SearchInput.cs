namespace GearCad.Commands;

/// <summary>The parameters of a search.</summary>
internal static class SearchInput
{
    private const string AllProfiles = "all";

    public static readonly Parameter Ratio = Parameter.Number(
        "ratio",
        Units.None,
        SearchLimits.Ratio,
        "The mate's teeth over the pinion's."
    ) with
    {
        Main = true,
        Required = true,
        Example = "2.5",
    };

    private static readonly Parameter Torque = DutyInput.Torque with
    {
        Required = true,
        Help = "The torque on the pinion.",
    };

    private static readonly Parameter Results = Parameter.Integer(
        "results",
        SearchLimits.Results,
        "How many pairs to list."
    ) with
    {
        Default = "10",
    };

    private static readonly Parameter Width = BodyInput.Width with
    {
        Otherwise = "10 modules; without a module, a third of the centre distance",
    };

    private static readonly Parameter MostContactStress = Limit(
        "max-contact-stress",
        DutyInput.Stress,
        SearchLimits.Stress,
        "The greatest Hertz pressure.",
        "1200"
    );

    private static readonly Parameter MostRootStress = Limit(
        "max-root-stress",
        DutyInput.Stress,
        SearchLimits.Stress,
        "The greatest elastic root stress.",
        "300"
    );

    private static readonly Parameter MostSliding = Limit(
        "max-sliding",
        Units.None,
        SearchLimits.Sliding,
        "The greatest size of the specific sliding.",
        "2"
    ) with
    {
        Default = "5",
    };

    private static readonly Parameter LeastContactRatio = Limit(
        "min-contact-ratio",
        Units.None,
        SearchLimits.ContactRatio,
        "The least transverse contact ratio.",
        null
    ) with
    {
        Default = "1.2",
    };

    private static readonly Parameter LeastTip = Limit(
        "min-tip-thickness",
        Units.Modules,
        SearchLimits.TipThickness,
        "The least tip thickness. Hardened teeth need 0.4.",
        null
    ) with
    {
        Default = "0.2",
    };

    private static readonly Parameter RatioTolerance = Limit(
        "ratio-tolerance",
        "%",
        SearchLimits.RatioTolerance,
        "How far the ratio may be missed.",
        null
    ) with
    {
        Default = "2",
    };

    private static readonly Parameter LeastTeeth = Parameter.Integer(
        "min-teeth",
        SearchLimits.Teeth,
        "The fewest teeth on the pinion."
    ) with
    {
        Otherwise = "10; with a module and a centre distance, what those allow",
        Example = "12",
    };

    private static readonly Parameter MostTeeth = LeastTeeth with
    {
        Name = "max-teeth",
        Help = "The most teeth on the pinion.",
        Otherwise =
            "40, or 30 more than the fewest; with a module and a centre distance, what those allow",
        Example = "30",
    };

    private static readonly Parameter Profile = Parameter.Choice(
        "profile",
        [AllProfiles, .. RackInput.Profile.Words],
        "The racks to try."
    ) with
    {
        Main = true,
    };

    private static readonly Parameter PressureAngle = RackInput.PressureAngle with
    {
        Default = null,
        Main = false,
        Otherwise = "several are tried",
    };

    private static readonly Parameter Amplitude = RackInput.Amplitude with
    {
        Words = [],
        Help = "The sine wave's amplitude.",
        Otherwise = "several are tried",
    };

    public static IEnumerable<Parameter> Parameters =>
        [
            .. Parameter.Under(
                "Wanted",
                [
                    Ratio,
                    RatioTolerance,
                    PairInput.CenterDistance with
                    {
                        Help = "The distance between the axes. Give this, a module, or both.",
                        Otherwise = null,
                    },
                    GearInput.Module with
                    {
                        Required = false,
                        Otherwise = "those that suit the centre distance",
                    },
                    GearInput.DiametralPitch,
                    GearInput.CircularPitch,
                    Width,
                    GearInput.HelixAngle,
                    BodyInput.Herringbone,
                    Results,
                ]
            ),
            .. Parameter.Under("Duty", [Torque, .. DutyInput.MaterialParameters]),
            .. Parameter.Under(
                "Limits",
                LeastTeeth,
                MostTeeth,
                LeastContactRatio,
                LeastTip,
                MostContactStress,
                MostRootStress,
                MostSliding
            ),
            .. Parameter.Under(
                "Cutters",
                Profile,
                PressureAngle,
                Amplitude,
                RackInput.Addendum,
                RackInput.Dedendum
            ),
        ];

    public static SearchSpec Read(Inputs inputs) =>
        new(ReadSpace(inputs), inputs.Number(Torque))
        {
            Material = DutyInput.ReadMaterial(inputs),
            MateMaterial = DutyInput.ReadMateMaterial(inputs),
            LeastContactRatio = inputs.Number(LeastContactRatio),
            LeastTipThickness = inputs.Number(LeastTip),
            Racks = ReadRacks(inputs).ToSpecs(),
            Results = inputs.Integer(Results),
            MostContactStress = inputs.Optional(MostContactStress),
            MostRootStress = inputs.Optional(MostRootStress),
            MostSliding = inputs.Number(MostSliding),
        };

    /// <summary>The parameter that limits a figure.</summary>
    public static Parameter LimitOf(SearchAim aim) =>
        aim switch
        {
            SearchAim.ContactStress => MostContactStress,
            SearchAim.RootStress => MostRootStress,
            SearchAim.Sliding => MostSliding,
            _ => throw new ArgumentOutOfRangeException(nameof(aim)),
        };

    private static SearchSpace ReadSpace(Inputs inputs)
    {
        SearchSpace space = new(inputs.Number(Ratio))
        {
            HelixAngle = inputs.Number(GearInput.HelixAngle),
            Module = GearInput.Sizes.Any(inputs.Has) ? GearInput.ReadModule(inputs) : null,
            CenterDistance = inputs.Optional(PairInput.CenterDistance),
        };
        double usualWidth = space.UsualWidth();

        // The usual value of each end of the range depends on the other end.
        space = space with { MostTeeth = (int?)inputs.Optional(MostTeeth) };
        space = space with { LeastTeeth = (int)inputs.Number(LeastTeeth, space.UsualLeastTeeth()) };
        space = space with
        {
            MostTeeth = (int)inputs.Number(MostTeeth, space.UsualMostTeeth()),
            Herringbone = inputs.Switch(BodyInput.Herringbone),
            RatioTolerance = inputs.Number(RatioTolerance),
        };
        space.Check();
        inputs.Assume(Width, usualWidth);
        return space with { Width = inputs.Optional(Width) };
    }

    private static SearchRacks ReadRacks(Inputs inputs)
    {
        string wanted = inputs.Choice(Profile);
        double? IfUsed(Parameter parameter) =>
            wanted == AllProfiles || parameter.Profiles.Contains(wanted)
                ? inputs.Optional(parameter)
                : null;
        return new()
        {
            Profile = wanted == AllProfiles ? null : RackInput.ProfileOf(wanted),
            Dedendum = inputs.Number(RackInput.Dedendum),
            Addendum = inputs.Number(RackInput.Addendum),
            PressureAngle = IfUsed(PressureAngle),
            Amplitude = IfUsed(Amplitude),
        };
    }

    private static Parameter Limit(
        string name,
        string unit,
        Interval range,
        string help,
        string? example
    ) => Parameter.Number(name, unit, range, help) with { Example = example };
}

namespace GearCad.Commands;

/// <summary>The parameters of a search, and the racks that it tries.</summary>
internal static class SearchInput
{
    public static readonly Parameter Ratio = Parameter.Number(
        "ratio",
        Units.None,
        new(1, 100),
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

    public static readonly Parameter Results = Parameter.Integer(
        "results",
        new(1, 200),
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
        new(1e-3, 1e6),
        "The greatest Hertz pressure.",
        "1200"
    );

    private static readonly Parameter MostRootStress = Limit(
        "max-root-stress",
        DutyInput.Stress,
        new(1e-3, 1e6),
        "The greatest nominal root stress.",
        "300"
    );

    private static readonly Parameter MostSliding = Limit(
        "max-sliding",
        Units.None,
        new(0.001, 1e6),
        "The greatest size of the specific sliding.",
        "2"
    ) with
    {
        Default = "5",
    };

    private static readonly Parameter LeastContactRatio = Limit(
        "min-contact-ratio",
        Units.None,
        new(0.5, 4),
        "The least transverse contact ratio.",
        null
    ) with
    {
        Default = "1.2",
    };

    private static readonly Parameter LeastTip = Limit(
        "min-tip-thickness",
        Units.Modules,
        new(0.01, 2),
        "The least tip thickness. Hardened teeth need 0.4.",
        null
    ) with
    {
        Default = "0.2",
    };

    private static readonly Parameter RatioTolerance = Limit(
        "ratio-tolerance",
        "%",
        new(0, 50),
        "How far the ratio may be missed.",
        null
    ) with
    {
        Default = "2",
    };

    private static readonly Parameter LeastTeeth = Parameter.Integer(
        "min-teeth",
        new(3, 500),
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
        ["all", .. RackInput.Profile.Words],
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

    public static SearchSpace Read(Inputs inputs)
    {
        double ratio = inputs.Number(Ratio);
        double helix = inputs.Number(GearInput.HelixAngle);
        double? module = GearInput.Sizes.Any(inputs.Has) ? GearInput.ReadModule(inputs) : null;
        double? distance = inputs.Optional(PairInput.CenterDistance);
        double size =
            10 * module
            ?? distance / 3
            ?? throw new DesignException(
                PairInput.CenterDistance.Name,
                $"it is required, or else --module"
            )
            {
                Near = 100,
            };
        double? fitting = 2 * distance * Math.Cos(Angles.Radians(helix)) / (module * (1 + ratio));
        int least = (int)
            inputs.Number(
                LeastTeeth,
                Math.Clamp(0.9 * fitting - 2 ?? 10, 3, inputs.Optional(MostTeeth) ?? 500)
            );
        int most = (int)
            inputs.Number(
                MostTeeth,
                Math.Clamp(1.1 * fitting + 2 ?? Math.Max(40, least + 30), least, 500)
            );
        if (most < least)
        {
            throw new DesignException(MostTeeth.Name, $"it must not be less than --min-teeth")
            {
                Near = least,
            };
        }

        if (inputs.Switch(BodyInput.Herringbone) && helix == 0)
        {
            throw new DesignException(
                GearInput.HelixAngle.Name,
                $"a herringbone needs a helix angle"
            )
            {
                Near = 20,
            };
        }

        return new(ratio, inputs.Number(Torque), DutyInput.ReadContactModulus(inputs))
        {
            RatioTolerance = inputs.Number(RatioTolerance) / 100,
            Module = module,
            CenterDistance = distance,
            Width = inputs.Number(Width, Math.Max(Math.Round(size, 2), 0.01)),
            HelixAngle = helix,
            Herringbone = inputs.Switch(BodyInput.Herringbone),
            Teeth = (least, most),
            LeastContactRatio = inputs.Number(LeastContactRatio),
            LeastTipThickness = inputs.Number(LeastTip),
        };
    }

    /// <summary>The limits on the figures of a pair that are in force.</summary>
    public static List<(
        Parameter Parameter,
        double Most,
        Func<Candidate, double> Figure
    )> ReadLimits(Inputs inputs)
    {
        (Parameter Parameter, Func<Candidate, double> Figure)[] limits =
        [
            (MostContactStress, one => one.ContactStress),
            (MostRootStress, one => one.RootStress),
            (MostSliding, one => one.Sliding),
        ];
        return
        [
            .. limits
                .Where(limit => inputs.Has(limit.Parameter) || limit.Parameter.Default is not null)
                .Select(limit => (limit.Parameter, inputs.Number(limit.Parameter), limit.Figure)),
        ];
    }

    /// <summary>
    /// The racks to try, each with the values that <c>gearcad pair</c> needs to make it at module
    /// 1.
    /// </summary>
    public static List<(Rack Rack, Design Design)> ReadRacks(Inputs inputs)
    {
        string wanted = inputs.Choice(Profile);
        double dedendum = inputs.Number(RackInput.Dedendum);
        var depths = new[] { RackInput.Addendum, RackInput.Dedendum }
            .Where(inputs.Has)
            .ToDictionary(p => p.Name, p => inputs.Text(p)!);
        Design plain = new(PairCommand.Command, depths, []);
        IEnumerable<Design> Vary(
            IEnumerable<Design> designs,
            Parameter parameter,
            params double[] values
        ) =>
            designs.SelectMany(design =>
                (inputs.Has(parameter) ? [inputs.Number(parameter)] : values).Select(value =>
                    design.With(parameter.Name, Values.Text(Math.Round(value, 12)))
                )
            );
        IEnumerable<Design> Named(string profile) =>
            wanted is "all" || wanted == profile ? [plain.With(Profile.Name, profile)] : [];
        Design[] designs =
        [
            .. Vary(Named("involute"), PressureAngle, 17.5, 20, 22.5, 25, 28),
            .. Vary(
                Named("sine"),
                Amplitude,
                dedendum,
                dedendum + 0.15,
                dedendum + 0.35,
                dedendum + 0.6
            ),
            .. Vary(Named("hyperbolic"), PressureAngle, 18, 20, 23, 26),
            .. Vary(
                Vary(Named("convex-concave"), PressureAngle, 12, 16, 20, 23),
                RackInput.PathRadius,
                4.25,
                6,
                10
            ),
            .. Vary(Named("cycloid"), RackInput.PathRadius, 3, 5),
        ];
        List<(Rack, Design)> racks = [];
        DesignException? refusal = null;
        foreach (var design in designs)
        {
            try
            {
                racks.Add((RackInput.Read(new(design, inputs.Context), new(1, 0, 0)), design));
            }
            catch (DesignException fault)
            {
                refusal ??= fault;
            }
        }

        return racks.Count > 0 ? racks : throw refusal!;
    }

    private static Parameter Limit(
        string name,
        string unit,
        Interval range,
        string help,
        string? example
    ) => Parameter.Number(name, unit, range, help) with { Example = example };
}

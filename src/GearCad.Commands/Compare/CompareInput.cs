namespace GearCad.Commands;

/// <summary>
/// The parameters of a comparison. Each rack's pair is bound, and later shown, as the design of
/// <c>gearcad pair</c> that builds it.
/// </summary>
internal sealed class CompareInput(Inputs inputs)
{
    private const string Convex = "convex";

    private static readonly Parameter Torque = DutyInput.Torque with
    {
        Default = Values.Text(ComparisonSpec.UsualTorque),
        Help = "The torque on the pinion.",
    };

    private static readonly Parameter[] Shared =
    [
        .. Parameter.Under(
            "Teeth",
            [
                .. GearInput.Sizes,
                GearInput.Teeth,
                PairInput.MateTeeth,
                GearInput.Shift with
                {
                    Words = [],
                    Help = "The pinion's profile shift. The mate takes the opposite.",
                },
                GearInput.Backlash,
                GearInput.HelixAngle,
                .. HelixInput.Parameters,
                BodyInput.Herringbone,
                BodyInput.Width,
                PairInput.PinionCrowning,
                PairInput.MateCrowning,
                PairInput.Internal,
                PairInput.Rack,
            ]
        ),
        .. Parameter.Under(
            "Cutters",
            [
                RackInput.PressureAngle,
                RackInput.Addendum,
                RackInput.Dedendum,
                RackInput.ToolRadius,
                RackInput.PathRadius,
                RackInput.Amplitude with
                {
                    Help = "The amplitude of the second sine rack.",
                    Otherwise = Convex,
                },
            ]
        ),
        .. Parameter.Under(
            "Duty",
            [
                Torque,
                .. DutyInput.MaterialParameters,
                LoadInput.Misalignment with
                {
                    Only = null,
                },
                PairCommand.CenterError,
            ]
        ),
    ];

    private static readonly Parameter Profile = RackInput.Profile with
    {
        Default = null,
        Words = [],
        Main = false,
        Help = "One more rack to compare, from a file.",
    };

    public static IEnumerable<Parameter> Parameters =>
        [.. Shared, .. Parameter.Under("Cutters", Profile)];

    public ComparisonSpec Read()
    {
        string word = RackInput.NameOf(RackProfile.Involute);
        Inputs involute = new(DesignFor(word, word), inputs.Context);
        var teeth = PairInput.ReadTeeth(involute);
        var pair = teeth with
        {
            MateBody = teeth.Body! with { Crowning = involute.Number(PairInput.MateCrowning) },
            Load = LoadInput.Read(involute),
            CenterError = involute.Optional(PairCommand.CenterError),
        };

        // What the involute has read, the comparison has read.
        foreach (var parameter in Shared.Where(shared => involute.Read.Contains(shared.Name)))
        {
            inputs.Text(parameter);
        }

        bool convex = inputs.Says(RackInput.Amplitude, Convex);
        return new(pair)
        {
            PathRadius = inputs.Optional(RackInput.PathRadius),
            Amplitude = convex ? null : inputs.Optional(RackInput.Amplitude),
            OtherRacks = inputs.Has(Profile) ? [ReadOtherRack()] : [],
        };
    }

    /// <summary>
    /// The design that builds a rack's pair, without the flags that it has no use for.
    /// </summary>
    public Design DesignOf(string name, GearPair pair)
    {
        string profile = pair.Spec.Rack.Spec is { } builtIn
            ? RackInput.NameOf(builtIn.Profile)
            : inputs.Text(Profile)!;
        var forOthers = Shared.Where(parameter =>
            parameter.Profiles.Count > 0 && !parameter.Profiles.Contains(profile)
        );
        return DesignFor(name, profile).Without(forOthers.Select(parameter => parameter.Name));
    }

    private NamedRack ReadOtherRack()
    {
        string file = inputs.Text(Profile)!;
        string name = Path.GetFileName(file);
        Inputs own = new(DesignFor(name, file), inputs.Context);
        return new(name, PairInput.ReadTeeth(own).Rack);
    }

    private Design DesignFor(string name, string profile)
    {
        var values = Shared
            .Where(inputs.Has)
            .ToDictionary(given => given.Name, given => inputs.Design.Values[given.Name]);
        values[RackInput.Profile.Name] = profile;
        values.TryAdd(Torque.Name, Torque.Default!);
        if (name == RackComparison.PlainSineName)
        {
            values.Remove(RackInput.Amplitude.Name);
            values.Remove(RackInput.ToolRadius.Name);
        }
        else if (name == RackComparison.ConvexSineName)
        {
            values.TryAdd(RackInput.Amplitude.Name, Convex);
        }

        if (inputs.Has(GearInput.Shift) && !inputs.Switch(PairInput.Rack))
        {
            values[PairInput.MateShift.Name] = Values.Text(-inputs.Number(GearInput.Shift));
        }

        return new(PairCommand.Command, values, []) { Folder = inputs.Design.Folder };
    }
}

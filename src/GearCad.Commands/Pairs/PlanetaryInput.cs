namespace GearCad.Commands;

/// <summary>The tooth counts of a planetary set, and the conditions on them.</summary>
internal static class PlanetaryInput
{
    private const double RatioTolerance = 0.02;

    public static readonly Parameter Sun = Count("sun", "The sun's teeth.", "18");

    public static readonly Parameter Planet = Count(
        "planet",
        "Each planet's teeth. --ring or --ratio can stand in for it.",
        "27"
    );

    public static readonly Parameter Ring = Count(
        "ring",
        "The ring's teeth. Any other count than the usual one needs --center-distance or a shift.",
        "72"
    ) with
    {
        Required = false,
        Main = false,
        Otherwise = "the sun's and twice the planet's",
    };

    public static readonly Parameter Planets = Parameter.Integer(
        "planets",
        new(1, 24),
        "The number of planets, evenly spaced."
    ) with
    {
        Default = "3",
        Main = true,
    };

    public static readonly Parameter Ratio = Parameter.Number(
        "ratio",
        Units.None,
        new(2.01, 1000),
        "The sun's turns for one of the carrier, with the ring held. It chooses the planet's teeth, or checks them, to within 2 %."
    ) with
    {
        Example = "5",
    };

    /// <summary>The counts, or a refusal that names the nearest that work.</summary>
    /// <param name="inputs">The inputs.</param>
    /// <param name="shifted">
    /// Whether shifts can make up for a ring that is not the usual one.
    /// </param>
    public static PlanetaryTeeth Read(Inputs inputs, bool shifted)
    {
        int sun = inputs.Integer(Sun);
        int planets = inputs.Integer(Planets);
        double? ratio = inputs.Optional(Ratio);
        int planet =
            inputs.Has(Planet) || !(inputs.Has(Ring) || inputs.Has(Ratio)) ? inputs.Integer(Planet)
            : inputs.Has(Ring) ? (inputs.Integer(Ring) - sun) / 2
            : Nearest(inputs, new(sun, 0, 0, planets))
                .Where(set => set.Sun == sun)
                .Select(set => set.Planet)
                .FirstOrDefault((int)Math.Round(sun * (ratio!.Value - 2) / 2));
        planet = (int)inputs.Assume(Planet, Math.Max(planet, Limits.Teeth.Least));
        PlanetaryTeeth teeth = new(
            sun,
            planet,
            (int)inputs.Number(Ring, sun + 2 * planet),
            planets
        );
        if (teeth.Ring > Limits.Teeth.Most || teeth.Ring <= planet)
        {
            throw new DesignException(
                Blame(inputs),
                $"the ring would have {teeth.Ring} teeth, and needs more than a planet and at most {Limits.Teeth.Most}"
            );
        }

        if (!teeth.Coaxial && !shifted)
        {
            string others = Suggestions(inputs, teeth);
            throw new DesignException(
                Ring.Name,
                $"the ratio condition fails: without shifts, the ring needs the sun's teeth and twice the planet's{others}"
            )
            {
                Near = sun + 2 * planet,
            };
        }

        if (!teeth.Assembles)
        {
            string others = Suggestions(inputs, teeth);
            throw new DesignException(
                Blame(inputs),
                $"the assembly condition fails: {planets} planets do not divide the {sun + teeth.Ring} teeth of sun and ring together{others}",
                Sun.Name,
                Planets.Name
            );
        }

        return ratio is null || Math.Abs(teeth.Ratio / ratio.Value - 1) <= RatioTolerance + 1e-12
            ? teeth
            : throw new DesignException(
                Ratio.Name,
                $"these teeth give a ratio of {teeth.Ratio:0.####}{Suggestions(inputs, teeth)}"
            )
            {
                Near = teeth.Ratio,
            };
    }

    /// <summary>
    /// A sentence on the nearest sets that work, to follow the cause of a refusal.
    /// </summary>
    public static string Suggestions(Inputs inputs, PlanetaryTeeth teeth)
    {
        string[] sets = inputs.Context.IsTrial
            ? []
            :
            [
                .. Nearest(inputs, teeth)
                    .Take(3)
                    .Select(set =>
                        Invariant(
                            $"--sun {set.Sun} --planet {set.Planet} (ring {set.Ring}, ratio {set.Ratio:0.###})"
                        )
                    ),
            ];
        return sets.Length == 0
            ? ""
            : $". The nearest counts that meet every condition are {Names.List(sets, "and")}";
    }

    private static string Blame(Inputs inputs) =>
        (
            inputs.Has(Ring) ? Ring
            : inputs.Has(Planet) ? Planet
            : Sun
        ).Name;

    private static IEnumerable<PlanetaryTeeth> Nearest(Inputs inputs, PlanetaryTeeth teeth) =>
        teeth.Nearest(
            inputs.Number(RackInput.Addendum)
                * Math.Cos(Angles.Radians(inputs.Number(GearInput.HelixAngle))),
            inputs.Optional(Ratio),
            RatioTolerance
        );

    private static Parameter Count(string name, string help, string example) =>
        Parameter.Integer(name, Limits.Teeth, help) with
        {
            Main = true,
            Required = true,
            Example = example,
        };
}

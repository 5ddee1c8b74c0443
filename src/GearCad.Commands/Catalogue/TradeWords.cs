namespace GearCad.Commands;

/// <summary>
/// The trade's other words for parameters, parts, choices and files. They are compared by their
/// <see cref="Names.Letters"/>.
/// </summary>
public static class TradeWords
{
    private const string Outside = "od outside outside-diameter outer-diameter outside-dia da";
    private const string Inside = "id inside-diameter inner-diameter";
    private const string PitchCircle =
        "pcd pd pitch-diameter pitch-circle pitch-circle-diameter reference-diameter";

    private static readonly TradeWord[] Parameters =
    [
        new("module", "mod modul modulus mn normal-module"),
        new("transverse-module", "mt"),
        new("diametral-pitch", "dp ndp diametric-pitch diametrical-pitch normal-diametral-pitch"),
        new("circular-pitch", "cp normal-circular-pitch"),
        new("diametral-pitch", "pitch p") { Doubt = "teeth per inch of diameter" },
        new("circular-pitch", "pitch p") { Doubt = "the distance from tooth to tooth" },
        new("teeth", "z1 n1 tooth-count teeth-count num-teeth no-of-teeth number-of-teeth"),
        new("teeth", "pinion pinion-teeth"),
        new("teeth", "n t count tooth") { Doubt = "the number of teeth" },
        new("mate-teeth", "z2 n2 teeth2 wheel wheel-teeth"),
        new("mate-teeth", "gear gear-teeth mate") { Doubt = "the mate's teeth" },
        new("teeth", "gear-teeth") { Doubt = "the number of teeth" },
        new("sun", "sun-teeth"),
        new("planet", "planet-teeth"),
        new("ring", "ring-teeth annulus"),
        new("shift", "x1 profile-shift addendum-modification correction"),
        new("mate-shift", "x2"),
        new("pressure-angle", "pa npa alpha normal-pressure-angle"),
        new("pressure-angle", "angle") { Doubt = "the pressure angle" },
        new("helix-angle", "helix helical beta"),
        new("lead", "helix-lead"),
        new("tip-helix-angle", "tip-helix helix-at-tip helix-angle-at-tip outside-helix-angle"),
        new("center-distance", "cd centers center-to-center"),
        new("backlash", "lash play"),
        new("tip-diameter", Outside + " blank-diameter"),
        new("tip-diameter", "diameter dia") { Doubt = "the diameter over the tips" },
        new("rim-diameter", Outside) { With = ["internal"], Doubt = "the ring's outside" },
        new("tip-diameter", Outside) { With = ["kind"], Doubt = "the gear's outside" },
        new("bore", Inside),
        new("mate-tip-diameter", Inside) { With = ["internal"], Doubt = "the ring's opening" },
        new("tip-diameter", Inside) { With = ["internal"], Doubt = "the ring's opening" },
        new("bolt-circle", PitchCircle) { With = ["bolt-holes"], Doubt = "the bolts' circle" },
        new("", PitchCircle)
        {
            With =
            [
                "module",
                "diametral-pitch",
                "circular-pitch",
                "transverse-module",
                "chain",
                "pitch",
            ],
            Doubt = "The pitch diameter follows from the size and the number of the teeth.",
        },
        new("transverse-module", PitchCircle)
        {
            With = ["helix-angle"],
            Doubt = "the pitch diameter, which sets the module",
            IsPerTooth = true,
        },
        new("module", PitchCircle)
        {
            Doubt = "the pitch diameter, which sets the module",
            IsPerTooth = true,
        },
        new("", "root-diameter root-dia whole-depth tooth-depth clearance")
        {
            Doubt = "The depth of the teeth is set in modules, by --addendum and --dedendum.",
        },
        new("", "tooth-thickness")
        {
            Doubt = "The teeth are made thinner by --backlash, and thicker by --shift.",
        },
        new("", "hand left-hand right-hand lh rh")
        {
            Doubt = "A positive --helix-angle is right hand, and a negative one left hand.",
        },
        new("", "stub")
        {
            Doubt =
                "A Fellows stub is written --diametral-pitch 6/8, "
                + "and AGMA's --addendum 0.8 --dedendum 1.",
        },
        new("", "fillet root-fillet fillet-radius root-radius")
        {
            Doubt = "The root fillet is made by the cutter's --tool-radius, in modules.",
        },
        new("width", "face face-width fw"),
        new("width", "thickness thick height depth b w") { Doubt = "the face width" },
        new("bore", "shaft shaft-diameter shaft-dia axle hole bore-diameter bore-dia bore-size"),
        new("bore", "hole-diameter center-hole"),
        new("keyway", "key keyseat"),
        new("hub-diameter", "boss-diameter hub-dia hub-od"),
        new("hub-diameter", "hub boss") { Doubt = "the hub's diameter" },
        new("hub-length", "boss-length hub-height hub-projection")
        {
            Doubt = "the hub's own length",
        },
        new("bolt-circle", "bcd bolt-pcd bolt-circle-diameter"),
        new("speed", "rpm"),
        new("units", "unit"),
    ];

    private static readonly TradeKind[] Kinds =
    [
        new("gear", "", "spur spur-gear") { IsAdjective = true, IsHelical = false },
        new("gear", "", "helical helical-gear") { IsAdjective = true, IsHelical = true },
        new("gear", "--herringbone", "herringbone double-helical chevron")
        {
            IsAdjective = true,
            IsHelical = true,
        },
        new("gear", "--internal", "ring ring-gear internal internal-gear annulus annular")
        {
            IsAdjective = true,
        },
        new("gear", "--units inch", "inch inches imperial") { IsAdjective = true },
        new("gear", "", "gear pinion wheel gearwheel cog cogwheel external"),
        new("pair", "", "gears gear-pair mesh"),
        new("pair", "--rack", "rack-and-pinion"),
        new("planetary", "", "epicyclic"),
        new("sprocket", "", "chainring chainwheel"),
        new("tool", "--kind hob", "hob"),
        new("tool", "--kind shaper", "shaper"),
        new("tool", "--kind form-cutter", "form-cutter"),
    ];

    private static readonly (string Word, string Spellings)[] Choices =
    [
        ("inch", "in inches imperial"),
        ("mm", "metric millimetre millimetres millimeter millimeters"),
        ("hexagon", "hex hexagonal"),
        ("d-flat", "d flat d-shaft"),
        ("aluminium", "aluminum"),
        ("grey-iron", "gray-iron"),
        ("acetal", "pom delrin"),
        ("nylon", "pa polyamide"),
        ("left", "lh left-hand"),
        ("right", "rh right-hand"),
        ("wire", "edm wire-edm"),
    ];

    // The kinds of file that the programs read which these belong to.
    private static readonly (string Extension, string Spellings)[] Extensions =
    [
        (".step", "igs iges x_t sat sldprt f3d fcstd"),
        (".stl", "obj ply"),
        (".svg", "pdf eps ai png jpg"),
        (".dxf", "dwg"),
        (".nc", "gcode tap cnc"),
        (".csv", "txt xls xlsx"),
        (".html", "htm"),
    ];

    /// <summary>
    /// What a word that is no parameter's name may mean, the likeliest first; often nothing.
    /// </summary>
    /// <param name="word">The word, without dashes.</param>
    /// <param name="known">The parameters that there are.</param>
    /// <param name="isGiven">Whether the design has a parameter, by name.</param>
    public static TradeWord[] Meanings(
        string word,
        IEnumerable<Parameter> known,
        Predicate<string> isGiven
    )
    {
        string letters = Names.Letters(word);
        if (known.FirstOrDefault(other => Names.Letters(other.Name) == letters) is { } respelt)
        {
            return [new(respelt.Name, word)];
        }

        TradeWord[] all = [.. Parameters.Where(row => Spells(row.Spellings, letters))];
        TradeWord[] special = [.. all.Where(row => row.With.Any(name => isGiven(name)))];
        var rows = special.Length > 0 ? special : all.Where(row => row.With.Count == 0);
        return
        [
            .. rows.Where(row => row.Needs.All(name => known.Any(other => other.Name == name))),
        ];
    }

    /// <summary>Whether what a word means depends on the other parameters that are given.</summary>
    public static bool DependsOnOthers(string word) =>
        Parameters.Any(row => row.With.Count > 0 && Spells(row.Spellings, Names.Letters(word)));

    /// <summary>The parameter that a word means in any design, or null.</summary>
    public static string? SureName(string word, IEnumerable<Parameter> known) =>
        Meanings(word, known, _ => false) is [{ Doubt: null } sure, ..] && !DependsOnOthers(word)
            ? sure.Name
            : null;

    /// <summary>The same as <see cref="Names.Hint"/>, for a parameter's name.</summary>
    public static string Hint(string word, IEnumerable<Parameter> known, params string[] others) =>
        Meanings(word, known, _ => false).FirstOrDefault() switch
        {
            { Name: "" } remark => " " + remark.Doubt,
            { IsPerTooth: true } => " The module is the pitch diameter over the number of teeth.",
            { Doubt: { } doubt } meaning => $" If you mean {doubt}, write {meaning.Name}.",
            { } meaning when DependsOnOthers(word) =>
                $" On an external gear, it is {meaning.Name}.",
            { } meaning => $" Write {meaning.Name}.",
            null => Names.Hint(word, [.. known.Select(other => other.Name), .. others]),
        };

    /// <summary>The kind of part that a word names, or null.</summary>
    public static TradeKind? Kind(string word) =>
        Array.Find(Kinds, kind => Spells(kind.Spellings, Names.Letters(word)));

    /// <summary>The one of some words that the text is another word for, or null.</summary>
    internal static string? Choice(string text, IReadOnlyList<string> words) =>
        Choices
            .FirstOrDefault(row =>
                words.Contains(row.Word) && Spells(row.Spellings, Names.Letters(text))
            )
            .Word;

    /// <summary>The extension to write for a kind of file that GearCad does not, or null.</summary>
    internal static string? Extension(string extension) =>
        Extensions.FirstOrDefault(row => Spells(row.Spellings, Names.Letters(extension))).Extension;

    private static bool Spells(string spellings, string letters) =>
        spellings.Split(' ').Any(spelling => Names.Letters(spelling) == letters);
}

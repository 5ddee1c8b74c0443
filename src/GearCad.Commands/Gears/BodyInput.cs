namespace GearCad.Commands;

/// <summary>The parameters of a part's body.</summary>
internal static class BodyInput
{
    private const string OnWheel = "to an external gear";

    public static readonly Parameter Width = Size("width", "The face width.", "20") with
    {
        Main = true,
        Otherwise = "10 modules",
    };

    public static readonly Parameter Herringbone = Parameter.Switch(
        "herringbone",
        "Turns the helix back at half the width."
    );

    public static readonly Parameter Bore = Size(
        "bore",
        "The bore's diameter, or its size across flats.",
        "8"
    ) with
    {
        Main = true,
        Only = OnWheel,
    };

    public static readonly Parameter Shape = Parameter.Choice(
        "bore-shape",
        ["round", "d-flat", "hexagon", "square"],
        "The bore's shape. A flat faces +X."
    ) with
    {
        Only = OnWheel,
    };

    public static readonly Parameter BoreFlat = Size(
        "bore-flat",
        "A D-flat's distance from the far side of the bore.",
        "7"
    ) with
    {
        Otherwise = "0.9 of the bore",
        Only = OnWheel,
    };

    public static readonly Parameter Keyway = Parameter.Switch(
        "keyway",
        "Adds a keyway on the +X side of a round bore."
    ) with
    {
        Only = OnWheel,
    };

    public static readonly Parameter KeywayWidth = Size(
        "keyway-width",
        "The keyway's width.",
        "3"
    ) with
    {
        Otherwise = "DIN 6885-1",
        Only = OnWheel,
    };

    public static readonly Parameter KeywayDepth = Size(
        "keyway-depth",
        "The keyway's depth beyond the bore's circle (t2).",
        "1.4"
    ) with
    {
        Otherwise = "DIN 6885-1",
        Only = OnWheel,
    };

    public static readonly Parameter HubDiameter = Size(
        "hub-diameter",
        "Adds a hub of this diameter on the upper face.",
        "16"
    ) with
    {
        Only = OnWheel,
    };

    public static readonly Parameter HubLength = Size(
        "hub-length",
        "How far the hub stands out.",
        "10"
    ) with
    {
        Otherwise = "the face width",
        Only = "with --hub-diameter",
    };

    public static readonly Parameter BoltHoles = Parameter.Integer(
        "bolt-holes",
        Limits.HoleCount,
        "The number of bolt holes. The first is on +X."
    ) with
    {
        Example = "4",
    };

    public static readonly Parameter BoltCircle = Size(
        "bolt-circle",
        "The diameter of the circle through the bolt holes.",
        null
    ) with
    {
        Otherwise = "midway across the web or rim",
        Only = "with --bolt-holes",
    };

    public static readonly Parameter BoltDiameter = Size(
        "bolt-diameter",
        "The diameter of each bolt hole.",
        "3"
    ) with
    {
        Only = "with --bolt-holes",
    };

    public static readonly Parameter LighteningHoles = Parameter.Integer(
        "lightening-holes",
        Limits.HoleCount,
        "The number of lightening holes. The first is half their spacing from +X."
    ) with
    {
        Example = "6",
        Only = OnWheel,
    };

    public static readonly Parameter LighteningCircle = Size(
        "lightening-circle",
        "The diameter of the circle through the lightening holes.",
        null
    ) with
    {
        Otherwise = "midway across the web",
        Only = "with --lightening-holes",
    };

    public static readonly Parameter LighteningDiameter = Size(
        "lightening-diameter",
        "The diameter of each lightening hole.",
        null
    ) with
    {
        Otherwise = "0.6 of the room that there is",
        Only = "with --lightening-holes",
    };

    public static readonly Parameter RimDiameter = Size(
        "rim-diameter",
        "A ring's outside diameter.",
        null
    ) with
    {
        Otherwise = "3 modules behind the root",
        Only = "to a ring (--internal)",
    };

    public static readonly Parameter PitchHeight = Size(
        "pitch-height",
        "The distance from the rack's back to its pitch line.",
        null
    ) with
    {
        Otherwise = "3 modules behind the root",
    };

    public static readonly Parameter TipRound = Parameter.Number(
        "tip-round",
        Units.Millimetres,
        Limits.Gap,
        "The radius of a round on the edges of each tip."
    ) with
    {
        Default = "0",
    };

    public static readonly Parameter TipChamfer = Parameter.Number(
        "tip-chamfer",
        Units.Millimetres,
        Limits.Gap,
        "The size of a chamfer on the edges of each tip."
    ) with
    {
        Default = "0",
    };

    public static readonly Parameter EndChamfer = Parameter.Number(
        "end-chamfer",
        Units.Millimetres,
        Limits.Gap,
        "A 45° chamfer round the teeth on both faces, against first-layer spread. "
            + "Drawings leave it out."
    ) with
    {
        Default = "0",
    };

    public static readonly Parameter Crowning = Parameter.Number(
        "crowning",
        Units.Millimetres,
        Limits.Gap,
        "Barrels the flanks: the relief of each at both ends of the face, along the line of "
            + "action. Each helix of a herringbone is crowned by itself."
    ) with
    {
        Default = "0",
    };

    public static readonly Parameter Allowance = Parameter.Number(
        "allowance",
        Units.Millimetres,
        Limits.Allowance,
        "Material added along the normal of every contour, so holes shrink: "
            + "half the kerf for a laser, or negative for a printer that prints oversize."
    ) with
    {
        Default = "0",
    };

    /// <summary>
    /// The features inside an external gear or a sprocket. A ring has the bolt holes too.
    /// </summary>
    public static IEnumerable<Parameter> CoreParameters =>
        [
            Bore,
            Shape,
            BoreFlat,
            Keyway,
            KeywayWidth,
            KeywayDepth,
            HubDiameter,
            HubLength,
            BoltHoles,
            BoltCircle,
            BoltDiameter,
            LighteningHoles,
            LighteningCircle,
            LighteningDiameter,
        ];

    public static IEnumerable<Parameter> FinishParameters =>
        Parameter.Under("Printing and cutting", TipRound, TipChamfer, EndChamfer, Allowance);

    /// <summary>Width, herringbone, crowning and finish: what every gear and rack has.</summary>
    public static Body ReadShared(Inputs inputs, double module)
    {
        double width = inputs.Number(Width, UsualSizes.FaceWidth(module));
        Body body = new(width)
        {
            Herringbone = inputs.Switch(Herringbone),
            Crowning = inputs.Number(Crowning),
        };
        return ReadFinish(inputs, body);
    }

    public static Body ReadFinish(Inputs inputs, Body body) =>
        body with
        {
            TipRound = inputs.Number(TipRound),
            TipChamfer = inputs.Number(TipChamfer),
            EndChamfer = inputs.Number(EndChamfer),
            Allowance = inputs.Number(Allowance),
        };

    /// <summary>
    /// Adds the features of an external gear or a sprocket whose root has a given diameter.
    /// </summary>
    public static Body ReadCore(Inputs inputs, Body body, double rootDiameter)
    {
        var bored = body with
        {
            BoreShape = ReadShape(inputs),
            Bore = inputs.Optional(Bore),
            BoreFlat = inputs.Optional(BoreFlat),
            Keyway = ReadKeyway(inputs),
            KeywayWidth = inputs.Optional(KeywayWidth),
            KeywayDepth = inputs.Optional(KeywayDepth),
            HubDiameter = inputs.Optional(HubDiameter),
            HubLength = inputs.Has(HubDiameter) ? inputs.Optional(HubLength) : null,
        };
        return bored with
        {
            BoltHoles = ReadBolts(inputs, bored, rootDiameter),
            LighteningHoles = ReadLightening(inputs, bored, rootDiameter),
        };
    }

    /// <summary>Adds the features of a ring.</summary>
    public static Body ReadRim(Inputs inputs, Body body, Gear ring)
    {
        double usual = UsualSizes.RimDiameter(ring.RootDiameter, ring.Spec.Module);
        var rimmed = body with { RimDiameter = inputs.Number(RimDiameter, usual) };
        return rimmed with { BoltHoles = ReadBolts(inputs, rimmed, ring.RootDiameter) };
    }

    private static Parameter Size(string name, string help, string? example) =>
        Parameter.Number(name, Units.Millimetres, Limits.Size, help) with
        {
            Example = example,
        };

    // The size of a flat asks for a flat.
    private static BoreShape ReadShape(Inputs inputs) =>
        inputs.Choice(Shape) switch
        {
            "d-flat" => BoreShape.DFlat,
            "hexagon" => BoreShape.Hexagon,
            "square" => BoreShape.Square,
            _ when inputs.Has(BoreFlat) && !inputs.Has(Shape) => BoreShape.DFlat,
            _ => BoreShape.Round,
        };

    // The size of a keyway asks for a keyway.
    private static bool ReadKeyway(Inputs inputs) =>
        inputs.Has(Keyway)
            ? inputs.Switch(Keyway)
            : inputs.Has(KeywayWidth) || inputs.Has(KeywayDepth);

    private static HoleCircle? ReadBolts(Inputs inputs, Body body, double rootDiameter)
    {
        if (!inputs.Has(BoltHoles))
        {
            return null;
        }

        int count = inputs.Integer(BoltHoles);
        double circle = inputs.Number(
            BoltCircle,
            UsualSizes.HoleCircleDiameter(body, rootDiameter)
        );
        return new(count, circle, inputs.Number(BoltDiameter));
    }

    private static HoleCircle? ReadLightening(Inputs inputs, Body body, double rootDiameter)
    {
        if (!inputs.Has(LighteningHoles))
        {
            return null;
        }

        double usualCircle = UsualSizes.HoleCircleDiameter(body, rootDiameter);
        int count = inputs.Integer(LighteningHoles);
        double circle = inputs.Number(LighteningCircle, usualCircle);
        double usualDiameter = UsualSizes.LighteningDiameter(body, rootDiameter, count, circle);
        return new(count, circle, inputs.Number(LighteningDiameter, usualDiameter));
    }
}

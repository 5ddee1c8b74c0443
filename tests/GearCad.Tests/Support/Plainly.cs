namespace GearCad.Tests;

/// <summary>
/// Textbook rules by which a design can plainly be built, so that a refusal is a fault. They keep
/// well clear of every limit, and say nothing about a design that fails them. Lengths are in
/// modules.
/// </summary>
internal static class Plainly
{
    // Every rack of the usual proportions cuts a sound tooth from this count up, within this shift.
    private const int FewestTeeth = 14;
    private const double MostShift = 0.4;

    // What is left of a tip or a land, and the most backlash.
    private const double Margin = 0.1;

    /// <summary>Whether a rack cuts this external gear.</summary>
    public static bool Hobbed(Recipe gear) => IsUsual(gear) || IsSoundInvolute(gear);

    /// <summary>Whether the usual shaper cuts this ring.</summary>
    public static bool Shaped(Recipe ring) => IsUsual(ring) && ring.Teeth >= 34;

    /// <summary>Whether the gear has the rack of the catalogues, and moderate values.</summary>
    public static bool IsUsual(Recipe gear) =>
        gear is { Addendum: 1, Dedendum: 1.25, Amplitude: null, PathRadius: null }
        && (gear.PressureAngle == 20 || gear.Profile is "sine" or "cycloid")
        && (gear.ToolRadius is null || gear is { Profile: "involute", ToolRadius: <= 0.38 })
        && gear.Teeth >= FewestTeeth
        && Math.Abs(gear.Shift) <= MostShift
        && gear.Backlash <= Margin * gear.Module;

    /// <summary>The gear with each value brought within <see cref="IsUsual"/>.</summary>
    public static Recipe Tamed(Recipe gear) =>
        new(gear.Profile, Math.Max(gear.Teeth, 20), gear.Module)
        {
            Shift = Math.Clamp(gear.Shift, -MostShift, MostShift),
            Backlash = Math.Min(gear.Backlash, Margin * gear.Module),
            HelixAngle = gear.HelixAngle,
        };

    /// <summary>Whether a gear, ring or rack can be made with a body.</summary>
    public static bool Makes(Toothing kind, Recipe teeth, Body body) =>
        kind switch
        {
            Toothing.Wheel => IsUsual(teeth) && Fits(body, teeth.Module, 2 * teeth.RootRadius),
            Toothing.Ring => Shaped(teeth)
                && Fits(body, teeth.Module, 4 * teeth.Radius - 2 * teeth.RootRadius),
            _ => IsUsual(teeth) && teeth.Shift == 0 && Fits(body, teeth.Module, 0),
        };

    /// <summary>Whether a body's features keep clear of each other and of the teeth.</summary>
    public static bool Fits(Body body, double module, double rootDiameter) =>
        body is { HubDiameter: null, BoltHoles: null, LighteningHoles: null, Keyway: false }
        && (body.Bore ?? 0) <= rootDiameter / 2
        && (body.RimDiameter is null || body.RimDiameter >= rootDiameter + 2 * module)
        && Math.Abs(body.Allowance) + body.EndChamfer + body.TipRound + body.TipChamfer
            <= Margin * module;

    /// <summary>Whether two gears of a usual rack mesh, with a contact ratio over 1.</summary>
    public static bool Meshes(int teeth, int mateTeeth, double shift, double mateShift) =>
        Math.Min(teeth, mateTeeth) >= 20
        && Math.Max(Math.Abs(shift), Math.Abs(mateShift)) <= MostShift
        && shift + mateShift is >= -Margin and <= MostShift;

    /// <summary>Whether unshifted planets clear their neighbours.</summary>
    public static bool Clear(int sun, int planet, int planets) =>
        planets == 1 || (sun + planet) * Math.Sin(Math.PI / planets) > planet + 2 + 1;

    // The cutter keeps a land, it does not undercut, and the tooth keeps a tip (ISO 21771).
    private static bool IsSoundInvolute(Recipe gear)
    {
        static double Involute(double angle) => Math.Tan(angle) - angle;
        double normal = double.DegreesToRadians(gear.PressureAngle);
        double cosHelix = Math.Cos(double.DegreesToRadians(gear.HelixAngle));
        double transverse = Math.Atan(Math.Tan(normal) / cosHelix);
        double radius = gear.Radius / gear.Module;

        double roundHeight = (gear.ToolRadius ?? 0) * (1 - Math.Sin(normal));
        double halfLand =
            Math.PI / 4 - gear.Dedendum * Math.Tan(normal) - roundHeight / Math.Cos(normal);
        bool undercut = gear.Dedendum - gear.Shift > radius * Math.Pow(Math.Sin(transverse), 2);

        double tip = gear.TipRadius / gear.Module;
        double thickness =
            (Math.PI / 2 + 2 * gear.Shift * Math.Tan(normal)) / cosHelix
            - gear.Backlash / gear.Module / 2;
        double atTip = Math.Acos(radius * Math.Cos(transverse) / tip);
        double halfTip = tip * (thickness / 2 / radius + Involute(transverse) - Involute(atTip));

        return gear.Profile == "involute"
            && halfLand > Margin
            && roundHeight < gear.Dedendum - Margin
            && !undercut
            && halfTip > Margin;
    }
}

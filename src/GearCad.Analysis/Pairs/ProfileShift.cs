namespace GearCad.Analysis;

/// <summary>x, a profile shift: a number of modules, which converts to it, or automatic.</summary>
public readonly record struct ProfileShift
{
    /// <summary>A shift in normal modules. Positive thickens the tooth, on a ring too.</summary>
    public ProfileShift(double modules) => Modules = modules;

    /// <summary>The least shift, from zero up, that avoids undercut.</summary>
    public static ProfileShift Auto => default;

    /// <summary>The shift in normal modules; null if it is automatic.</summary>
    public double? Modules { get; }

    /// <summary>A shift in normal modules.</summary>
    public static implicit operator ProfileShift(double modules) => new(modules);

    /// <summary>The shift in modules on an unshifted gear, or a refusal.</summary>
    internal double On(GearSpec gear, string parameter) =>
        Limits.Shift.Check(parameter, Modules) ?? gear.LeastShift();
}

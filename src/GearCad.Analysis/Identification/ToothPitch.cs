namespace GearCad.Analysis;

/// <summary>A standard size of teeth, as a maker would state it.</summary>
/// <param name="Value">A module in mm, or a diametral pitch.</param>
/// <param name="IsInch">Whether it is a diametral pitch.</param>
/// <param name="IsTransverse">Whether it holds in the plane of a helical gear's face.</param>
internal sealed record ToothPitch(double Value, bool IsInch, bool IsTransverse)
{
    /// <summary>The module in mm, in the plane in which the size is stated.</summary>
    public double Module => IsInch ? ToothSize.MmPerInch / Value : Value;

    /// <summary>The normal module for the cosine of a helix angle.</summary>
    public double NormalModule(double cosHelix) => IsTransverse ? Module * cosHelix : Module;
}

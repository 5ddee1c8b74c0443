namespace GearCad.Kernel;

/// <summary>An entry of one of the tables in <see cref="StandardSizes"/>.</summary>
/// <param name="Value">A module in mm, a diametral pitch per inch, or an angle in degrees.</param>
/// <param name="Preference">How usual it is.</param>
public readonly record struct StandardSize(double Value, Preference Preference);

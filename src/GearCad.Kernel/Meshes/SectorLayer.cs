namespace GearCad.Kernel;

/// <summary>The polygon of a sector's wall at one height, before the sweep moves it.</summary>
internal sealed record SectorLayer(double Z, Front Front);

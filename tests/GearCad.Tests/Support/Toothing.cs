namespace GearCad.Tests;

/// <summary>Where the teeth of a seeded part are.</summary>
internal enum Toothing
{
    Wheel,
    Ring,
    Bar,
}

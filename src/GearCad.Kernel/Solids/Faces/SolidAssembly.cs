namespace GearCad.Kernel;

/// <summary>
/// A solid with a name. An assembly stores it once, however often it stands there.
/// </summary>
/// <param name="Name">As a CAD program's parts list shows it.</param>
/// <param name="Solid">The solid, about its own origin.</param>
public sealed record SolidProduct(string Name, Solid Solid);

/// <summary>One use of a product in an assembly.</summary>
/// <param name="Name">The name of this use, such as <c>planet2</c>.</param>
/// <param name="Product">What stands there.</param>
/// <param name="Placement">Where it stands.</param>
public sealed record SolidInstance(string Name, SolidProduct Product, Placement Placement);

/// <summary>Solids in their places.</summary>
/// <param name="Name">The name of the whole.</param>
/// <param name="Instances">The solids, in order.</param>
public sealed record SolidAssembly(string Name, IReadOnlyList<SolidInstance> Instances);

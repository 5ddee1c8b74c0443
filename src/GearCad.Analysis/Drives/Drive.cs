namespace GearCad.Analysis;

/// <summary>
/// Named parts, each with a place in space and a law of motion. The first part's axis is Z, and the
/// others stand in mesh with it, in the middle of their backlash.
/// </summary>
public sealed class Drive
{
    /// <summary>Puts parts together.</summary>
    /// <param name="name">What an assembly of them is called.</param>
    /// <param name="parts">The parts, the driving one first.</param>
    /// <exception cref="ArgumentException">There are none, or two have the same name.</exception>
    public Drive(string name, IEnumerable<DrivePart> parts)
    {
        Name = name;
        Parts = [.. parts];
        if (Parts.Count == 0 || Parts.DistinctBy(part => part.Name).Count() < Parts.Count)
        {
            throw new ArgumentException("A drive needs parts with different names.", nameof(parts));
        }
    }

    /// <summary>What the whole is called, such as <c>pair</c>.</summary>
    public string Name { get; }

    /// <summary>The parts, the driving one first.</summary>
    public IReadOnlyList<DrivePart> Parts { get; }

    /// <summary>The paths of contact.</summary>
    public IReadOnlyList<ContactTrack> Contacts => contacts.Value;

    /// <summary>
    /// Finds <see cref="Contacts"/>, which only pictures need, when they are asked for.
    /// </summary>
    internal Func<IReadOnlyList<ContactTrack>> FindContacts
    {
        init => contacts = new(value);
    }

    private readonly Lazy<IReadOnlyList<ContactTrack>> contacts = new(() => []);

    /// <summary>The parts as solids in their places. Like parts share one product.</summary>
    /// <param name="tolerance">The greatest distance from the true surface, in mm.</param>
    /// <param name="productName">
    /// Names a product after the first of the parts that share it. Unless given, their role.
    /// </param>
    /// <exception cref="DesignException">As for <see cref="Part.ToSolid"/>.</exception>
    public SolidAssembly ToAssembly(double tolerance, Func<DrivePart, string>? productName = null)
    {
        productName ??= placed => placed.Role;
        var products = Parts
            .DistinctBy(placed => placed.Part)
            .ToDictionary(
                placed => placed.Part,
                placed => new SolidProduct(productName(placed), placed.Part.ToSolid(tolerance))
            );
        var instances = Parts.Select(placed => new SolidInstance(
            placed.Name,
            products[placed.Part],
            placed.Placement
        ));
        return new(Name, [.. instances]);
    }
}

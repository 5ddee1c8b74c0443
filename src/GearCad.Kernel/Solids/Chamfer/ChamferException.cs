namespace GearCad.Kernel;

/// <summary>An end chamfer cannot be given true faces. The solid is then made without it.</summary>
/// <param name="cause">Why, as a clause.</param>
internal sealed class ChamferException(Sentence cause) : Exception(cause.ToString())
{
    public Sentence Cause => cause;

    /// <summary>The chamfer's faces could not be followed to its full depth.</summary>
    public static ChamferException Tangled() =>
        new($"its faces run into each other, which a smaller chamfer may avoid");
}

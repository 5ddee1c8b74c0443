namespace GearCad.Tests;

/// <summary>The exact geometry of a swept part, which tests measure its files against.</summary>
internal static class SweptPartAccess
{
    extension(Part part)
    {
        public Tooth Tooth => ((SweptPart)part).Tooth;

        public Sweep Sweep => ((SweptPart)part).Sweep;
    }
}

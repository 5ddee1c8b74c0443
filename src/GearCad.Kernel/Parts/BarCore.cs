namespace GearCad.Kernel;

/// <summary>The plain bar behind a rack's teeth.</summary>
internal sealed class BarCore : Core
{
    /// <param name="body">The features.</param>
    /// <param name="usualPitchHeight">For a body that gives none.</param>
    /// <param name="deepestRadial">The lowest radial that the finished teeth reach.</param>
    public BarCore(Body body, double usualPitchHeight, double deepestRadial)
        : base(body, deepestRadial)
    {
        RefuseWheelFeatures();
        RefuseRim();
        Refuse(body.BoltHoles, "bolt-holes", "a rack has no bolt circle");
        RefuseHubLength();
        double height = Limits.Size.Check("pitch-height", body.PitchHeight) ?? usualPitchHeight;
        Back = height + body.Allowance;
        Free = Back;
        CheckBack("pitch-height", Root);
        Bores.CheckCombination(body);
    }

    public override double FreeRadial => -Free;
}

namespace GearCad.Kernel;

/// <summary>A curve given by a function of t.</summary>
internal sealed class Curve(Func<double, CurvePoint> at) : ICurve
{
    public CurvePoint At(double t) => at(t);
}

namespace GearCad.Kernel;

/// <summary>An exact plane curve, smooth for t from 0 to 1.</summary>
internal interface ICurve
{
    CurvePoint At(double t);
}

namespace GearCad.Kernel;

/// <summary>A cubic Bézier curve, for s from 0 to 1.</summary>
/// <param name="P0">The start.</param>
/// <param name="P1">The control point that gives the tangent at the start.</param>
/// <param name="P2">The control point that gives the tangent at the end.</param>
/// <param name="P3">The end.</param>
public readonly record struct Bezier(Vec2 P0, Vec2 P1, Vec2 P2, Vec2 P3)
{
    internal Vec2 At(double s) =>
        P0 + s * (3 * (1 - s) * ((1 - s) * (P1 - P0) + s * (P2 - P0)) + s * s * (P3 - P0));

    internal Vec2 Derivative(double s) =>
        3 * ((1 - s) * (1 - s) * (P1 - P0) + 2 * s * (1 - s) * (P2 - P1) + s * s * (P3 - P2));

    internal Vec2 SecondDerivative(double s) =>
        6 * ((1 - s) * (P2 - P1 - (P1 - P0)) + s * (P3 - P2 - (P2 - P1)));
}

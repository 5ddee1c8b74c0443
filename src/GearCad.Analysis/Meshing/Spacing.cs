namespace GearCad.Analysis;

/// <summary>
/// The centre distance that goes with two profile shifts, and the tips that keep the clearance
/// there. Involutes close up until their flanks touch. Curved flanks stand where one rack fits
/// between them, which leaves a little play unless the shifts cancel.
/// </summary>
internal static class Spacing
{
    /// <summary>Whether both flanks are involutes.</summary>
    public static bool IsInvolute(GearSpec spec) =>
        spec.Rack.Right.Straight && spec.Rack.Left.Straight;

    /// <summary>
    /// The centre distance of the unshifted pair; for a rack, from the axis to its pitch line.
    /// </summary>
    public static double Reference(GearSpec pinion, GearSpec mate, PartKind kind) =>
        kind switch
        {
            PartKind.Wheel => mate.Radius + pinion.Radius,
            PartKind.Ring => mate.Radius - pinion.Radius,
            _ => pinion.Radius,
        };

    /// <summary>Whether both gears roll as they did on their common rack.</summary>
    public static bool SharesRack(GearSpec pinion, GearSpec mate, PartKind kind, double distance)
    {
        double shift = (pinion.Shift + mate.Shift) * pinion.Module;
        double spread = distance - Reference(pinion, mate, kind);
        double slack = 1e-6 * pinion.Module;
        return kind == PartKind.Bar
            ? Math.Abs(spread - shift) < slack
            : Math.Abs(shift) < slack && Math.Abs(spread) < slack;
    }

    /// <summary>
    /// The sum of the shifts that suits a centre distance, or null where the base circles leave no
    /// line of action.
    /// </summary>
    public static double? ShiftSum(GearSpec pinion, GearSpec mate, PartKind kind, double distance)
    {
        double reference = Reference(pinion, mate, kind);
        double side = kind == PartKind.Ring ? -1 : 1;
        if (kind == PartKind.Bar || !IsInvolute(pinion))
        {
            return side * (distance - reference) / pinion.Module;
        }

        double Gain(RackFlank flank)
        {
            double angle = pinion.Transverse(flank.PressureAngle);
            return Angles.Involute(Math.Acos(reference / distance * Math.Cos(angle)))
                - Angles.Involute(angle);
        }

        var (right, left) = pinion.Rack.Sides(Gain);
        double slopes =
            Math.Tan(pinion.Rack.Right.PressureAngle) + Math.Tan(pinion.Rack.Left.PressureAngle);
        double sum = (pinion.Teeth + side * mate.Teeth) * (right + left) / (2 * slopes);
        return double.IsNaN(sum) ? null
            : Math.Abs(sum) < 1e-12 ? 0
            : sum;
    }

    /// <summary>
    /// a, the centre distance that suits the two shifts, or null where involute teeth are too thin
    /// to close up at any distance.
    /// </summary>
    public static double? Distance(GearSpec pinion, GearSpec mate, PartKind kind)
    {
        double reference = Reference(pinion, mate, kind);
        double side = kind == PartKind.Ring ? -1 : 1;
        double sum = pinion.Shift + mate.Shift;
        double racked = reference + side * sum * pinion.Module;
        if (kind == PartKind.Bar || !IsInvolute(pinion) || sum == 0)
        {
            return racked > 0 ? racked : null;
        }

        double flattest = Math.Min(pinion.Rack.Right.PressureAngle, pinion.Rack.Left.PressureAngle);
        double least = reference * Math.Cos(pinion.Transverse(flattest)) * (1 + 1e-9);
        double Excess(double distance) =>
            side * (ShiftSum(pinion, mate, kind, distance)!.Value - sum);
        return Excess(least) < 0
            ? Roots.Between(Excess, least, Math.Max(racked, reference) + pinion.Module)
            : null;
    }

    /// <summary>
    /// The radius of a gear's tip, or of a ring's opening: the usual one, or shortened to keep the
    /// rack's clearance over a root.
    /// </summary>
    /// <param name="gear">The gear whose tip it is.</param>
    /// <param name="other">The gear that it meshes with.</param>
    /// <param name="distance">Their centre distance.</param>
    public static double TipRadius(GearSpec gear, GearSpec other, double distance)
    {
        double clearance = gear.Module * (other.Rack.Dedendum - gear.Rack.Addendum);
        double usual = gear.TipRadius;
        double room = gear.Internal
            ? usual - (distance + Hobbing.RootRadius(other) + clearance)
            : (
                other.Internal
                    ? Shaper.RootRadius(other) - distance
                    : distance - Hobbing.RootRadius(other)
            )
                - clearance
                - usual;
        return room > -1e-9 * gear.Module ? usual : usual + (gear.Internal ? -room : room);
    }

    /// <summary>The gear with <see cref="TipRadius"/>.</summary>
    public static GearSpec Shortened(GearSpec gear, GearSpec other, double distance) =>
        TipRadius(gear, other, distance) is var tip && tip != gear.TipRadius
            ? gear with
            {
                TipDiameter = Math.Max(2 * tip, Limits.Size.Least),
            }
            : gear;
}

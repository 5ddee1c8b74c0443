namespace GearCad.Tests;

/// <summary>
/// A published value, under its name in the JSON, with a tolerance that allows for the rounding of
/// its source.
/// </summary>
internal sealed record PublishedValue(string Name, double Value, double Tolerance);

/// <summary>A published pair, as the flags of <c>gearcad pair</c>.</summary>
internal sealed record PublishedPair(string Source, string Flags, PublishedValue[] Values)
{
    public static PublishedPair[] All { get; } =
    [
        new(
            "KHK, gear technical reference, table 4.1",
            "-m 3 -z 12 --mate-teeth 24",
            [
                new("centerDistance", 54, 0.1),
                new("pinion.baseDiameter", 33.8289, 0.0001),
                new("mate.baseDiameter", 67.6579, 0.0001),
                new("pinion.tipDiameter", 42, 0.1),
                new("mate.tipDiameter", 78, 0.1),
                new("pinion.rootDiameter", 28.5, 0.1),
                new("mate.rootDiameter", 64.5, 0.1),
            ]
        ),
        new(
            "KHK, gear technical reference, table 4.3",
            "-m 3 -z 12 --mate-teeth 24 -x 0.6 --mate-shift 0.36",
            [
                new("workingPressureAngle", 26.0886, 0.0001),
                new("centerDistance", 56.4999, 0.0001),
                new("pinion.baseDiameter", 33.8289, 0.0001),
                new("mate.baseDiameter", 67.6579, 0.0001),
                new("pinion.workingDiameter", 37.667, 0.001),
                new("mate.workingDiameter", 75.333, 0.001),
                new("pinion.tipDiameter", 44.84, 0.001),
                new("mate.tipDiameter", 79.4, 0.001),
                new("pinion.rootDiameter", 32.1, 0.001),
                new("mate.rootDiameter", 66.66, 0.001),
                new("pinion.toothDepth", 6.37, 0.001),
            ]
        ),
        new(
            "Bolsover's Utilities for Alibre, external pair",
            "-m 3 -z 12 --mate-teeth 24 -x 0.6 --center-distance 56.5",
            [
                new("shiftSum", 0.96, 0.001),
                new("workingPressureAngle", 26.0888, 0.0001),
                new("contactRatio", 1.202, 0.001),
            ]
        ),
        new(
            "KHK, gear technical reference, table 4.6",
            "-m 3 -z 16 --mate-teeth 24 --internal --mate-shift -0.516",
            [
                new("centerDistance", 13.2, 0.1),
                new("mate.baseDiameter", 67.658, 0.001),
                new("mate.tipDiameter", 69.096, 0.001),
                new("mate.rootDiameter", 82.596, 0.001),
            ]
        ),
        new(
            "KHK, gear technical reference, table 4.6, from its centre distance",
            "-m 3 -z 16 --mate-teeth 24 --internal --center-distance 13.2",
            [new("workingPressureAngle", 31.321258, 0.000001), new("mate.shift", -0.516, 0.001)]
        ),
        new(
            "Bolsover's Utilities for Alibre, internal pair",
            "-m 3 -z 16 --mate-teeth 24 --internal -x 0 --mate-shift -0.5 --center-distance 13.1683",
            [
                new("workingPressureAngle", 31.0938, 0.0001),
                new("pinion.baseDiameter", 45.1052, 0.0001),
                new("mate.baseDiameter", 67.6578, 0.0001),
                new("pinion.workingDiameter", 52.6731, 0.0002),
                new("mate.workingDiameter", 79.0097, 0.0002),
                new("pinion.tipDiameter", 54, 0.1),
                new("mate.tipDiameter", 69, 0.1),
                new("pinion.rootDiameter", 40.5, 0.1),
                new("mate.rootDiameter", 82.5, 0.1),
                new("tipContactRatio", 1.6795, 0.0001),
            ]
        ),
        new(
            "KHK, gear technical reference, table 4.9",
            "-m 3 -z 12 --mate-teeth 60 -x 0.09809 --helix-angle 30",
            [
                new("transversePressureAngle", 22.79588, 0.00001),
                new("workingPressureAngle", 23.1126, 0.0001),
                new("centerDistance", 125, 0.001),
                new("pinion.referenceDiameter", 41.569, 0.001),
                new("mate.referenceDiameter", 207.846, 0.001),
                new("pinion.baseDiameter", 38.322, 0.001),
                new("mate.baseDiameter", 191.611, 0.001),
                new("pinion.tipDiameter", 48.153, 0.001),
                new("mate.tipDiameter", 213.842, 0.001),
                new("pinion.rootDiameter", 34.657, 0.001),
                new("mate.rootDiameter", 200.346, 0.001),
            ]
        ),
        new(
            "KHK, gear technical reference, table 4.13",
            "-m 2.5 -z 20 --rack --helix-angle 10.96361111111111 --pitch-height 27.5",
            [
                new("transversePressureAngle", 20.3416, 0.00001),
                new("pinion.referenceDiameter", 50.92956, 0.00001),
                new("mountingDistance", 52.965, 0.001),
                new("travelPerTurn", 160, 1),
            ]
        ),
        new(
            "ISO/TR 6336-30:2017, example 1",
            "-m 8 -z 17 --mate-teeth 103 --helix-angle 15.8 --center-distance 500 --width 100 --iso53 d --torque 9000 --speed 360"
                + " --tip-diameter 159.66 --mate-tip-diameter 872.35 -x 0.145 --mate-shift 0",
            [
                new("tangentialForce", 127352, 1),
                new("pitchLineSpeed", 2.664, 0.001),
                new("pinion.virtualTeeth", 18.905, 0.001),
                new("mate.virtualTeeth", 114.543, 0.001),
                new("iso6336.zoneFactor", 2.39533, 0.00001),
                new("iso6336.elasticityFactor", 189.8117, 0.00001),
                new("iso6336.contactRatioFactor", 0.803, 0.001),
                new("iso6336.helixFactor", 1.01944, 0.00001),
                new("nominalContactStress", 1206.58207, 0.00001),
            ]
        ),
        new(
            "ISO/TR 6336-30:2022, example 1",
            "-m 8 -z 17 --mate-teeth 103 --helix-angle 15.8 --center-distance 500 --width 100 --iso53 d --torque 9000 --speed 360"
                + " --tip-diameter 159.66 --mate-tip-diameter 872.35 --mate-shift 0",
            [
                new("pinion.shift", 0.14522, 0.00001),
                new("transverseModule", 8.31412, 0.00001),
                new("transversePressureAngle", 20.72, 0.001),
                new("workingPressureAngle", 21.066, 0.001),
                new("pinion.referenceDiameter", 141.34, 0.01),
                new("mate.referenceDiameter", 856.35, 0.01),
                new("pinion.baseDiameter", 132.2, 0.01),
                new("mate.baseDiameter", 800.97, 0.01),
                new("pinion.workingDiameter", 141.67, 0.01),
                new("mate.workingDiameter", 858.33, 0.01),
                new("pinion.activeRootDiameter", 132.92, 0.01),
                new("mate.activeRootDiameter", 845.23, 0.01),
                new("pathLength", 37.845, 0.001),
                new("contactRatio", 1.55, 0.01),
                new("overlapRatio", 1.08, 0.01),
                new("totalContactRatio", 2.63, 0.01),
                new("nominalContactStress", 1207, 1),
                new("baseHelixAngle", 14.825, 0.001),
            ]
        ),
        new(
            "ISO/TR 6336-30:2022, example 1, as generated",
            "-m 8 -z 17 --mate-teeth 103 --helix-angle 15.8 --center-distance 500 --width 100 --iso53 d --torque 9000 --speed 360"
                + " --tip-diameter 159.66 --mate-tip-diameter 872.35 -x 0.11779 --mate-shift -0.0275 --iso6336-edition 2019 --span-teeth 2",
            [
                new("pinion.rootDiameter", 120.82, 0.01),
                new("mate.rootDiameter", 833.52, 0.01),
                new("pinion.formDiameter", 132.25, 0.01),
                new("mate.formDiameter", 839.08, 0.01),
                new("pinion.rootStress", 350, 1),
                new("mate.rootStress", 339, 1),
                new("pinion.span.length", 38.196, 0.001),
                new("mate.span.teeth", 13, 0),
                new("mate.span.length", 307.943, 0.001),
            ]
        ),
        new(
            "KISSsoft 03/2017 report, in gfsReboucas/Drivetrain, helical stage",
            "-m 14 -z 24 --mate-teeth 95 -x 0.48 --mate-shift 0.6691 --helix-angle 10 --center-distance 861 --width 360"
                + " --tip-diameter 380.747 --mate-tip-diameter 1395.376 --torque 40953",
            [
                new("workingPressureAngle", 22.856, 0.001),
                new("shiftSum", 1.1491, 0.0001),
                new("pinion.baseDiameter", 320.026, 0.001),
                new("mate.baseDiameter", 1266.77, 0.001),
                new("pinion.workingDiameter", 347.294, 0.001),
                new("mate.workingDiameter", 1374.706, 0.001),
                new("pinion.rootDiameter", 319.623, 0.001),
                new("mate.rootDiameter", 1334.252, 0.001),
                new("pinion.activeRootDiameter", 330.798, 0.001),
                new("mate.activeRootDiameter", 1348.584, 0.001),
                new("pinion.formDiameter", 328.991, 0.001),
                new("mate.formDiameter", 1341.487, 0.001),
                new("pinion.tipThickness", 8.8, 0.001),
                new("mate.tipThickness", 11.034, 0.001),
                new("pinion.rootSliding", -0.765, 0.001),
                new("mate.rootSliding", -0.765, 0.001),
                new("pathLength", 61.276, 0.001),
                new("contactRatio", 1.463, 0.001),
                new("overlapRatio", 1.421, 0.001),
                new("iso6336.zoneFactor", 2.307, 0.001),
                new("iso6336.contactRatioFactor", 0.827, 0.001),
                new("nominalContactStress", 570.79, 0.01),
                new("pinion.formFactor", 1.18, 0.01),
                new("mate.formFactor", 1.24, 0.01),
                new("pinion.stressCorrection", 2.28, 0.01),
                new("mate.stressCorrection", 2.35, 0.01),
                new("pinion.rootChord", 31.18, 0.01),
                new("mate.rootChord", 32.75, 0.01),
                new("pinion.bendingArm", 14.06, 0.03),
                new("mate.bendingArm", 16.11, 0.03),
                new("pinion.filletRadius", 5.95, 0.01),
                new("mate.filletRadius", 5.39, 0.01),
                new("pinion.loadAngle", 23.89, 0.02),
                new("mate.loadAngle", 22.2, 0.01),
                new("pinion.rootStress", 117.92, 0.1),
                new("mate.rootStress", 127.69, 0.1),
            ]
        ),
        new(
            "KISSsoft 03/2017 report, in gfsReboucas/Drivetrain, sun and planet",
            "-m 45 -z 19 --mate-teeth 17 -x 0.617 --mate-shift 0.8021 --center-distance 863 --width 491 --tip-diameter 978.808"
                + " --mate-tip-diameter 905.47 --torque 333216.967",
            [
                new("workingPressureAngle", 28.118, 0.001),
                new("pinion.workingDiameter", 910.944, 0.001),
                new("mate.workingDiameter", 815.056, 0.001),
                new("pinion.rootDiameter", 798.03, 0.001),
                new("mate.rootDiameter", 724.692, 0.004),
                new("pinion.activeRootDiameter", 845.35, 0.001),
                new("mate.activeRootDiameter", 762.541, 0.001),
                new("pinion.formDiameter", 825.979, 0.001),
                new("mate.formDiameter", 748.795, 0.003),
                new("pinion.tipThickness", 32.599, 0.001),
                new("mate.tipThickness", 26.588, 0.001),
                new("pinion.rootSliding", -1.341, 0.001),
                new("mate.rootSliding", -0.967, 0.001),
                new("pathLength", 148.093, 0.001),
                new("contactRatio", 1.115, 0.001),
                new("iso6336.zoneFactor", 2.06, 0.01),
                new("iso6336.contactRatioFactor", 0.981, 0.001),
                new("nominalContactStress", 759.92, 0.01),
                new("pinion.formFactor", 1.56, 0.01),
                new("mate.formFactor", 1.44, 0.01),
                new("pinion.stressCorrection", 2.06, 0.01),
                new("mate.stressCorrection", 2.14, 0.01),
                new("pinion.rootChord", 101.18, 0.01),
                new("mate.rootChord", 104.13, 0.01),
                new("pinion.bendingArm", 64.83, 0.01),
                new("mate.bendingArm", 65.24, 0.01),
                new("pinion.filletRadius", 18.12, 0.01),
                new("mate.filletRadius", 17.19, 0.01),
                new("pinion.loadAngle", 30.75, 0.01),
                new("mate.loadAngle", 33.33, 0.01),
                new("pinion.rootStress", 113.46, 0.01),
                new("mate.rootStress", 108.94, 0.01),
            ]
        ),
        new(
            "KISSsoft 03/2017 report, in gfsReboucas/Drivetrain, planet and ring",
            "-m 45 -z 17 --mate-teeth 56 --internal -x 0.8021 --mate-shift -0.5013 --center-distance 863 --width 491"
                + " --tip-diameter 905.47 --mate-tip-diameter 2475.118 --torque 298141.49",
            [
                new("workingPressureAngle", 17.161, 0.001),
                new("pinion.workingDiameter", 752.359, 0.001),
                new("mate.workingDiameter", 2478.359, 0.001),
                new("pinion.rootDiameter", 724.692, 0.004),
                new("mate.rootDiameter", 2677.618, 0.001),
                new("pinion.activeRootDiameter", 749.17, 0.001),
                new("mate.activeRootDiameter", 2594.369, 0.001),
                new("pinion.tipThickness", 26.588, 0.001),
                new("mate.tipThickness", 38.407, 0.001),
                new("pinion.rootSliding", -0.037, 0.001),
                new("mate.rootSliding", -0.711, 0.001),
                new("pathLength", 169.815, 0.001),
                new("contactRatio", 1.278, 0.001),
                new("iso6336.zoneFactor", 2.71, 0.01),
                new("iso6336.contactRatioFactor", 0.952, 0.001),
                new("nominalContactStress", 588.62, 0.01),
                new("pinion.formFactor", 1.14, 0.01),
                new("pinion.stressCorrection", 2.38, 0.01),
                new("pinion.rootStress", 95.7, 0.01),
            ]
        ),
    ];
}

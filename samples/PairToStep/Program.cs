using GearCad.Analysis;
using GearCad.Export;
using GearCad.Kernel;

PairSpec spec = new(Rack.Involute(), Module: 2, Teeth: 20, MateTeeth: 40)
{
    CenterDistance = 61,
    Body = new(Width: 20) { Bore = 12, Keyway = true },
    Load = new() { Torque = 100 },
};
var pair = GearPair.Design(spec);
pair.CheckTurns();
Console.WriteLine($"Working pressure angle {pair.Mesh.WorkingPressureAngle:F3}");
foreach (var warning in pair.Warnings)
{
    Console.WriteLine($"{warning.Kind}: {warning}");
}

using var file = File.Create("pair.step");
StepWriter.Write(file, pair.Drive.ToAssembly(tolerance: 0.001));

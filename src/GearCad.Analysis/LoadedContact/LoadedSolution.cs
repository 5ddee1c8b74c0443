namespace GearCad.Analysis;

/// <summary>What came of loading a mesh: its figures, or the reason that there are none.</summary>
/// <param name="Contact">The figures; null without a torque, or with a warning.</param>
/// <param name="Warning">Why a mesh under a torque has none.</param>
internal sealed record LoadedSolution(LoadedContact? Contact, DesignWarning? Warning)
{
    public static LoadedSolution Of(GearMesh mesh)
    {
        var (strength, setting) = (mesh.Strength, mesh.Setting);
        if (strength.Load.Torque is null)
        {
            return new(null, null);
        }

        if (
            strength.ElasticPinion.Compliance is not { } pinion
            || strength.ElasticMate.Compliance is not { } mate
        )
        {
            return Without(
                setting,
                WarningKind.NotConverged,
                $"the teeth's compliance does not converge"
            );
        }

        double wheels =
            Wheels.Compliance(strength.ElasticPinion.Material)
            + Wheels.Compliance(strength.ElasticMate.Material);
        PairTable table = new(new(mesh.Path, strength.Iso.Duty, pinion, mate, wheels));
        var gap = setting.Face.Gap with { Misalignment = strength.Load.Misalignment };
        var cycle = MeshCycle.Solve(table, gap);
        return cycle switch
        {
            null => Without(
                setting,
                WarningKind.NotConverged,
                $"the sharing of the load does not converge, "
                    + $"as when only a sliver of the face bears"
            ),
            { IsOverloaded: true } => Without(
                setting,
                WarningKind.Overloaded,
                $"the teeth would give by more than {PairTable.MostLag} modules. "
                    + $"Lower --torque, or choose larger teeth or a stiffer material"
            ),
            _ => new(LoadedContact.Of(cycle), null),
        };
    }

    private static LoadedSolution Without(MeshSetting setting, WarningKind kind, Sentence reason)
    {
        Sentence sentence =
            $"The loaded contact of the {setting.PinionName} and the {setting.MateName} "
            + $"is left out: {reason}.";
        return new(null, new(kind, sentence));
    }
}

namespace GearCad.Commands;

/// <summary>
/// Binds a mesh's load. The edition and the core's figures have an effect only on some meshes, and
/// that is known only once the mesh is designed. So they are looked at first, and read afterwards.
/// </summary>
internal static class LoadInput
{
    public static readonly Parameter Misalignment = Parameter.Number(
        "misalignment",
        Units.Millimetres,
        LoadLimits.Misalignment,
        "The gap at one end of the face when the other touches, along the line of action. "
            + "It acts on the loaded contact."
    ) with
    {
        Default = "0",
        Example = "0.02",
        Only = "with --torque",
    };

    public static readonly Parameter Edition = Parameter.Choice(
        "iso6336-edition",
        ["2006", "2019"],
        "The edition of ISO 6336 for the root stress."
    ) with
    {
        Only = "to helical gears, and to spur gears with a contact ratio of 2 or more",
    };

    public static readonly Parameter CoreHardness = Parameter.Number(
        "core-hardness",
        "HV",
        LoadLimits.CoreHardness,
        "The hardness of the core, for the hardened depth by STN 01 4686-5."
    ) with
    {
        Example = "300",
        Profiles = ["involute"],
        Only = "for two external gears of steel",
    };

    public static readonly Parameter CoreYield = Parameter.Number(
        "core-yield",
        DutyInput.Stress,
        LoadLimits.CoreYield,
        "The yield strength of the core, for the hardened depth by Linhart."
    ) with
    {
        Example = "600",
        Only = "to steel, with --torque",
    };

    /// <summary>The load. Its materials and misalignment are read only with a torque.</summary>
    public static LoadSpec Read(Inputs inputs)
    {
        LoadSpec load = new()
        {
            Torque = inputs.Optional(DutyInput.Torque),
            Edition = Peek(inputs, Edition, EditionOf),
            CoreHardness = Peek(inputs, CoreHardness, unread => unread.Optional(CoreHardness)),
            CoreYield = Peek(inputs, CoreYield, unread => unread.Optional(CoreYield)),
        };
        if (load.Torque is null)
        {
            return load;
        }

        return load with
        {
            Misalignment = inputs.Number(Misalignment),
            Material = DutyInput.ReadMaterial(inputs),
            MateMaterial = DutyInput.ReadMateMaterial(inputs),
        };
    }

    /// <summary>Reads the edition, if it has an effect on the mesh.</summary>
    public static void ConfirmEdition(Inputs inputs, MeshStrength strength)
    {
        if (strength.DependsOnEdition)
        {
            inputs.Check(Edition);
        }
    }

    /// <summary>Reads those of the core's figures that have an effect on the mesh.</summary>
    public static void ConfirmCore(Inputs inputs, Hardening hardening)
    {
        if (hardening.UsesCoreHardness)
        {
            inputs.Check(CoreHardness);
        }

        if (hardening.UsesCoreYield)
        {
            inputs.Check(CoreYield);
        }
    }

    private static IsoEdition EditionOf(Inputs inputs) =>
        inputs.Choice(Edition) == "2019" ? IsoEdition.Of2019 : IsoEdition.Of2006;

    // A given value, without counting it as read. A bad one is refused when it is confirmed.
    private static T? Peek<T>(Inputs inputs, Parameter parameter, Func<Inputs, T> read)
    {
        try
        {
            return inputs.Has(parameter) ? read(new(inputs.Design, inputs.Context)) : default;
        }
        catch (DesignException)
        {
            return default;
        }
    }
}

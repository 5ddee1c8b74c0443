namespace GearCad.Commands;

/// <summary>What a parameter's value is.</summary>
public enum ValueKind
{
    /// <summary>A number in the parameter's unit, or one of its words.</summary>
    Number,

    Integer,

    /// <summary>On or off. On the command line it takes no value.</summary>
    Switch,

    /// <summary>One of the parameter's words.</summary>
    Choice,

    /// <summary>Free text, or one of the parameter's words.</summary>
    Text,

    /// <summary>The path of a file to read, or one of the parameter's words.</summary>
    File,
}

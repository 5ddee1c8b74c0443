namespace GearCad.Cli;

/// <summary>A flag and the words that follow it, up to the next flag.</summary>
/// <param name="flag">As typed, with its dashes; empty for the words before the first flag.</param>
internal sealed class Phrase(string flag)
{
    public string Flag { get; set; } = flag;

    public List<string> Words { get; init; } = [];

    /// <summary>Whether its value is joined to it by an equals sign.</summary>
    public bool IsJoined { get; init; }

    public string Name => Flag.TrimStart('-');

    /// <summary>The words of the command line that it stands for.</summary>
    public IEnumerable<string> Arguments
    {
        get
        {
            if (Flag.Length == 0)
            {
                return Words;
            }

            return IsJoined ? [$"{Flag}={Words[0]}", .. Words.Skip(1)] : [Flag, .. Words];
        }
    }

    /// <summary>The phrase that a flag starts, with the value after its equals sign.</summary>
    public static Phrase Of(string word) =>
        word.Split('=', 2) is [var flag, var value]
            ? new(Names.Normal(flag)) { Words = [value], IsJoined = true }
            : new(Names.Normal(word));

    public bool Gives(Parameter parameter) =>
        Flag is ['-', var letter] ? letter == parameter.Alias : Name == parameter.Name;
}

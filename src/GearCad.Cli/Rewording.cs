namespace GearCad.Cli;

/// <summary>
/// Puts a command line that is in the <see cref="TradeWords"/> into the catalogue's own. Where that
/// takes a guess, it refuses, and names the line that is probably meant.
/// </summary>
internal sealed class Rewording
{
    // The helix angle in the line that a helical gear without one is told of.
    private const string UsualHelix = "20";

    // As in 2 13 / 16 in.
    private const int MostWordsInValue = 5;

    private static readonly string[] OwnFlags = ["--output", "-o", "--json"];
    private static readonly string[] Helices = ["helix-angle", "lead", "tip-helix-angle"];

    private readonly Verb verb;
    private readonly List<Phrase> phrases = [new("")];
    private readonly List<TradeKind> kinds = [];
    private readonly List<string> guesses = [];
    private string command;

    private Rewording(Verb verb)
    {
        this.verb = verb;
        command = verb.Name;
    }

    /// <param name="verb">The verb.</param>
    /// <param name="kind">The kind of part that stood for the verb, if one did.</param>
    /// <param name="args">What follows it.</param>
    /// <exception cref="Refusal">A word could mean more than one thing.</exception>
    public static string[] Of(Verb verb, TradeKind? kind, IEnumerable<string> args)
    {
        Rewording line = new(verb);
        line.Read(args);
        if (kind is not null)
        {
            line.Add(kind);
        }

        line.TakeKinds();
        line.RenameFlags();
        line.JoinValues();
        line.PartToothCounts();
        line.CheckHelix();
        return line.Result();
    }

    private void Read(IEnumerable<string> args)
    {
        foreach (string word in args)
        {
            if (FlagParser.IsFlag(word))
            {
                phrases.Add(Phrase.Of(word));
            }
            else if (IsShortOfADash(word))
            {
                phrases.Add(Phrase.Of("-" + word));
            }
            else
            {
                phrases[^1].Words.Add(word);
            }
        }
    }

    // -dp and -teeth; but -m2 has its value in it, and a flag's own value may be any text.
    private bool IsShortOfADash(string word) =>
        word is ['-', _, _, ..]
        && char.IsAsciiLetter(word[1])
        && phrases[^1].Words.Count >= ValueCount(phrases[^1])
        && !(word[1] is 'z' or 'x' && char.IsAsciiDigit(word[2]))
        && Meanings(word.Split('=')[0]).Length > 0;

    // "ring" or "--spur" among the flags.
    private void TakeKinds()
    {
        foreach (var phrase in phrases.ToArray())
        {
            if (IsUnknown(phrase) && phrase.Words.Count == 0 && Fitting(phrase.Name) is { } named)
            {
                phrases.Remove(phrase);
                Add(named);
            }

            // A verb's own words, such as a file's name, may be anything.
            int first = verb.Words.Count > 0 ? phrase.Words.Count : ValueCount(phrase);
            for (int i = phrase.Words.Count - 1; i >= first; i--)
            {
                if (Fitting(phrase.Words[i]) is { } kind)
                {
                    phrase.Words.RemoveAt(i);
                    Add(kind);
                }
            }
        }
    }

    private TradeKind? Fitting(string word)
    {
        if (TradeWords.Kind(word) is not { } kind)
        {
            return null;
        }

        Phrase needed = new(kind.Flags.Length > 0 ? kind.Flags.Split(' ')[0] : "--helix-angle");
        bool describes = kind.IsAdjective && verb.Parameters.Any(needed.Gives);
        return describes || kind.Command == verb.Name ? kind : null;
    }

    private void Add(TradeKind kind)
    {
        kinds.Add(kind);
        if (kind.Flags.Split(' ') is [{ Length: > 0 } flag, .. var value] && !IsGiven(flag[2..]))
        {
            phrases.Add(new(flag) { Words = [.. value] });
        }
    }

    private void RenameFlags()
    {
        var unknown = phrases.Where(IsUnknown);
        foreach (var phrase in unknown.OrderBy(phrase => TradeWords.DependsOnOthers(phrase.Name)))
        {
            var meanings = Meanings(phrase.Name);
            var readable = Array.Find(meanings, meaning => Reads(meaning, phrase));
            if ((readable ?? meanings.FirstOrDefault()) is { } meaning)
            {
                Rename(phrase, meaning);
            }
        }
    }

    private bool Reads(TradeWord meaning, Phrase phrase) =>
        Find(meaning.Name) is not { } parameter
        || Values.IsNumber(parameter, string.Join(' ', phrase.Words));

    private void Rename(Phrase phrase, TradeWord meaning)
    {
        string fault = $"{phrase.Flag} is not a parameter of {verb.Name}.";
        if (meaning.Name.Length == 0)
        {
            throw new Refusal($"{fault} {meaning.Doubt}");
        }

        if (meaning.IsPerTooth)
        {
            ShareAmongTeeth(phrase, fault);
        }

        if (meaning.Doubt is not null && Overrides.Replaced(meaning.Name).Any(IsGiven))
        {
            throw new Refusal(
                $"{fault} If you mean {meaning.Doubt}, another flag sets that already."
            );
        }

        // A stored design's other values are not known here.
        bool isBlind = verb.AnyFlag is not null && TradeWords.DependsOnOthers(phrase.Name);
        if (meaning.Doubt is not null || isBlind)
        {
            guesses.Add($"{fault} If you mean {meaning.Doubt ?? "--" + meaning.Name},");
        }

        phrase.Flag = "--" + meaning.Name;
    }

    private void ShareAmongTeeth(Phrase diameter, string fault)
    {
        double? NumberIn(Phrase? phrase, Parameter kind) =>
            phrase?.Words is [var text] && Values.IsNumber(kind, text)
                ? Values.AsWritten(kind, text)
                : null;
        double? teeth = NumberIn(
            phrases.Find(phrase => phrase.Gives(GearInput.Teeth)),
            GearInput.Teeth
        );
        if (NumberIn(diameter, GearInput.TipDiameter) / teeth is not double module || teeth <= 0)
        {
            throw new Refusal(fault + TradeWords.Hint(diameter.Name, verb.Flags));
        }

        const int Decimals = 9;
        diameter.Words[0] = Values.Text(Math.Round(module, Decimals));
    }

    // The shell parts 2 13/16in, 17° 45' and 48 DP.
    private void JoinValues()
    {
        foreach (var phrase in phrases.Where(phrase => phrase.Words.Count > 1))
        {
            if (verb.Flags.FirstOrDefault(phrase.Gives) is not { IsNumeric: true } parameter)
            {
                continue;
            }

            string First(int count) => string.Join(' ', phrase.Words.Take(count));
            var counts = Enumerable.Range(1, Math.Min(phrase.Words.Count, MostWordsInValue));
            int most = counts.LastOrDefault(count => Values.IsNumber(parameter, First(count)), 1);
            phrase.Words[0] = First(most);
            phrase.Words.RemoveRange(1, most - 1);
        }
    }

    // -z 20 40, -z 20,40 and -z 20 -z 40 are a pair's, and -z 18 27 72 is a planetary set's.
    private void PartToothCounts()
    {
        var given = phrases.FindAll(phrase => phrase.Gives(GearInput.Teeth));
        string[] counts = [.. given.SelectMany(phrase => phrase.Words).SelectMany(CountsIn)];
        if (counts.Length == 0 || !counts.All(IsCount) || GearsOf(counts.Length) is not { } gears)
        {
            return;
        }

        var parted = gears.Zip(counts, (gear, count) =>
            new Phrase("--" + gear) { Words = [count] }
        );
        phrases.InsertRange(phrases.IndexOf(given[0]), parted);
        phrases.RemoveAll(given.Contains);
    }

    // The parameters for so many counts; null if the counts are best left as they are.
    private string[]? GearsOf(int counts)
    {
        string[] set = ["sun", "planet", "ring"];
        if (verb.Name == "planetary" && counts <= set.Length && !set[..counts].Any(IsGiven))
        {
            guesses.Add("a planetary set's teeth go by name. If the sun's are the first,");
            return set;
        }

        string[] pair = ["teeth", "mate-teeth"];
        if (counts != pair.Length || IsGiven(pair[1]))
        {
            return null;
        }

        if (verb.Name == "gear")
        {
            command = "pair";
            guesses.Add("a gear has one count of teeth. If you mean two gears in mesh,");
            return pair;
        }

        return Find(pair[1]) is null ? null : pair;
    }

    // 1,200 could be a thousand and more.
    private static string[] CountsIn(string word) =>
        Values.MayGroupThousands(GearInput.Teeth, word) ? [word] : word.Split(',', ':', 'x');

    private static bool IsCount(string text) =>
        text is [>= '1' and <= '9', ..] and not ("1" or "2") && text.All(char.IsAsciiDigit);

    private void CheckHelix()
    {
        bool hasHelix = Helices.Any(IsGiven);
        if (!hasHelix && kinds.Exists(kind => kind.IsHelical == true))
        {
            phrases.Add(new("--helix-angle") { Words = [UsualHelix] });
            guesses.Add($"helical teeth need their --helix-angle. For {UsualHelix}°, right hand,");
        }

        bool IsHelix(Phrase phrase) => Helices.Contains(phrase.Name) && phrase.Words is not ["0"];
        if (kinds.Exists(kind => kind.IsHelical == false) && phrases.Find(IsHelix) is { } helix)
        {
            throw new Refusal($"a spur gear has no helix. Leave out spur or {helix.Flag}.");
        }
    }

    private string[] Result()
    {
        string[] args = [.. phrases.SelectMany(phrase => phrase.Arguments)];
        if (guesses.Count == 0)
        {
            return args;
        }

        string line = string.Join(' ', args.Select(Design.Quoted));
        throw new Refusal($"{guesses[0]} write: gearcad {command} {line}");
    }

    private TradeWord[] Meanings(string word) => TradeWords.Meanings(word, verb.Flags, IsGiven);

    private Parameter? Find(string name) => verb.Flags.FirstOrDefault(flag => flag.Name == name);

    private bool IsGiven(string name) =>
        Find(name) is { } parameter && phrases.Exists(phrase => phrase.Gives(parameter));

    private bool IsUnknown(Phrase phrase) =>
        phrase.Flag.Length > 0 && !OwnFlags.Contains(phrase.Flag) && !verb.Flags.Any(phrase.Gives);

    private int ValueCount(Phrase phrase)
    {
        bool isSwitch = verb.Flags.FirstOrDefault(phrase.Gives)?.Kind == ValueKind.Switch;
        return !phrase.IsJoined && (isSwitch || phrase.Flag is "" or "--json") ? 0 : 1;
    }
}

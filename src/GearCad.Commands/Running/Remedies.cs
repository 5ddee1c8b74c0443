namespace GearCad.Commands;

/// <summary>
/// Finds the changes that cure an objection and leave a usable design. It finds them by trying the
/// whole design again, so no check has to know its own limit and no suggestion goes untested.
/// </summary>
/// <param name="trials">Runs the designs.</param>
/// <param name="counts">Whether a warning counts against a design that is still usable.</param>
/// <param name="isUsersOwn">
/// Whether an objection that turns up on the way may be the user's doing. Only then may its cure
/// change a value that was typed.
/// </param>
internal sealed class Remedies(
    Trials trials,
    Func<Objection, bool> counts,
    Func<Objection, bool> isUsersOwn
)
{
    // Advice that takes more steps than this describes another design.
    private const int MostSteps = 4;

    // A value that no round one can replace, such as the module of a drawing, keeps so many
    // decimals.
    private static readonly int[] ExactDecimals = [2, 4, 6];

    /// <summary>The cured design, or null if none was found.</summary>
    /// <param name="design">The typed design, or one that has been cured of something else.</param>
    /// <param name="objection">What stands in its way.</param>
    public Design? Cure(Design design, Objection objection) =>
        Cure(Judge(design), objection, MostSteps) is { } cured ? Pruned(cured.Design) : null;

    /// <summary>A cure that changes several values together, and none that was typed.</summary>
    public Design? JointCure(Objection objection)
    {
        var typed = trials.Typed;
        Design With(Design design, KeyValuePair<string, double> change)
        {
            bool isOpen = typed.Command.Find(change.Key) is not null && !IsTyped(change.Key);
            string text = Values.Text(Math.Round(change.Value, ExactDecimals[0]));
            return isOpen ? design.With(change.Key, text) : design;
        }

        var designs = objection.JointChanges.Select(changes => changes.Aggregate(typed, With));
        return designs.FirstOrDefault(Passes);
    }

    /// <summary>The first of some typed values without which the design passes, or null.</summary>
    public string? Omission(IEnumerable<string> names) =>
        names.Where(IsTyped).FirstOrDefault(name => Passes(trials.Typed.Without([name])));

    /// <summary>Whether a design may be advised.</summary>
    public bool Passes(Design design) => Judge(design).Passes;

    private bool IsTyped(string name) => trials.Typed.Values.ContainsKey(name);

    private Trial Judge(Design design)
    {
        var trial = trials.Run(design);
        bool Stands(Objection one) => one.Warning is not { MakesUnusable: false } || counts(one);
        return trial with { Objections = [.. trial.Objections.Where(Stands)] };
    }

    // One change that cures the design is best. Failing that, one that cures this objection,
    // followed by a cure for the next.
    private Trial? Cure(Trial from, Objection objection, int steps)
    {
        List<Trial> halfway = [];
        bool isFirst = steps == MostSteps;
        var suspects = Suspects(from, objection, isFirst);
        foreach (var parameter in isFirst ? suspects.Union(Culprits(from, objection)) : suspects)
        {
            var tried = Vary(from, objection, parameter);
            if (tried.Find(trial => trial.Passes) is { } cured)
            {
                return cured;
            }

            bool LeadsOn(Trial trial) =>
                !trial.Has(objection)
                && Suspects(trial, trial.Objections[0], isFirst: false)
                    .Any(next => next != parameter);
            var best = tried
                .Where(LeadsOn)
                .OrderBy(trial => trial.IsRefused)
                .ThenBy(trial => trial.Objections.Count);
            halfway.AddRange(best.Take(1));
        }

        return halfway
            .TakeWhile(_ => steps > 1 && !trials.Exhausted)
            .Select(trial => Cure(trial, trial.Objections[0], steps - 1))
            .FirstOrDefault(cured => cured is not null);
    }

    private IEnumerable<Parameter> Suspects(Trial from, Objection objection, bool isFirst)
    {
        string[] changed = [.. trials.Changed(from.Design)];
        var named = objection.Parameters.Distinct().Select(from.Design.Command.Find);

        // A refusal knows what it blames. A warning most likely comes of a value that was typed.
        bool IsAtFault(Parameter parameter) =>
            objection.Fault is null ? IsTyped(parameter.Name) : objection.Blames(parameter);
        bool MayChange(Parameter parameter) =>
            isFirst
            || !IsTyped(parameter.Name)
            || changed.Contains(parameter.Name)
            || (IsAtFault(parameter) && isUsersOwn(objection));

        // A centre distance that was left open follows from the shifts, which are the better
        // advice.
        bool IsOpenDistance(Parameter parameter) =>
            parameter.Name == PairInput.CenterDistance.Name
            && !IsTyped(parameter.Name)
            && !IsAtFault(parameter);

        // These decide what a gear can mesh with, so they change last unless they are at fault.
        bool IsLastResort(Parameter parameter) =>
            parameter.Name == RackInput.PressureAngle.Name
                ? !IsTyped(parameter.Name)
                : Dimensions.FollowFrom(parameter) && !IsAtFault(parameter);
        return named
            .OfType<Parameter>()
            .Where(parameter =>
                parameter.IsNumeric && MayChange(parameter) && !IsOpenDistance(parameter)
            )
            .OrderBy(parameter => changed.Contains(parameter.Name))
            .ThenBy(IsLastResort)
            .ThenByDescending(IsAtFault);
    }

    // A check cannot name all that leads to it. These are the typed values without which a grave
    // objection goes away.
    private IEnumerable<Parameter> Culprits(Trial from, Objection objection)
    {
        bool IsCulprit(Parameter parameter)
        {
            var without = Judge(from.Design.Without([parameter.Name]));
            return !without.Has(objection)
                && !without.Objections.Any(other => other.Blames(parameter));
        }

        return from
            .Design.Command.Parameters.Where(_ => objection.Warning is not { MakesUnusable: false })
            .Where(p => p.IsNumeric && IsTyped(p.Name) && !p.Required && !Dimensions.FollowFrom(p))
            .TakeWhile(_ => !trials.Exhausted)
            .Where(IsCulprit);
    }

    // The trial that passes, or else those that were made, the nearest first.
    private List<Trial> Vary(Trial from, Objection objection, Parameter parameter)
    {
        bool isBlamed = objection.Fault is not null && objection.Blames(parameter);
        if (isBlamed && TypedNumber.IsUnreadable(from.Inputs, parameter))
        {
            return [];
        }

        bool lacksValue = isBlamed && from.Inputs.Assumed(parameter) is null;
        if (lacksValue && Dimensions.Fitting(trials, from.Design, parameter) is { } fitting)
        {
            return [.. fitting.Select(Judge)];
        }

        RoundValues values = new(parameter, from.Inputs);
        if (SearchStart.Of(from.Inputs, objection, parameter) is not { } start)
        {
            return [];
        }

        Trial? Try(double value) =>
            trials.Exhausted ? null : Judge(from.Design.With(parameter.Name, values.Text(value)));
        if (
            start.IsUsual
            && values.IsShort(start.Value)
            && Try(start.Value) is { Passes: true } usual
        )
        {
            return [usual];
        }

        bool mayBeAtFault = objection.Blames(parameter) || !Dimensions.FollowFrom(parameter);
        bool mayMoveFar = lacksValue || (IsTyped(parameter.Name) && mayBeAtFault);
        var range = CustomaryRange.Of(parameter, from.Inputs, start.Value, mayMoveFar);
        ValueSearch search = new(objection, values, range, Try);
        var found = search.Nearest(start.Value, start.Scale, parameter.Kind == ValueKind.Integer)
            ?? Exactly(from, parameter, objection.Near(parameter), range);
        return found is null ? [.. search.Tried] : [found];
    }

    // Some objections leave just one value, which need not be round.
    private Trial? Exactly(Trial from, Parameter parameter, double? only, Interval range)
    {
        if (
            only is not { } value
            || value <= range.Least
            || value >= range.Most
            || trials.Exhausted
        )
        {
            return null;
        }

        return ExactDecimals
            .Select(decimals => Values.Text(Math.Round(value, decimals)))
            .Select(text => Judge(from.Design.With(parameter.Name, text)))
            .FirstOrDefault(trial => trial.Passes);
    }

    // A later change can make an earlier one needless.
    private Design Pruned(Design cured)
    {
        var typed = trials.Typed;
        foreach (string name in trials.Changed(cured).ToList())
        {
            var undone = IsTyped(name)
                ? cured.With(name, typed.Values[name])
                : cured.Without([name]);
            if (Passes(undone))
            {
                cured = undone;
            }
        }

        return cured;
    }
}

namespace GearCad.Tests;

/// <summary>
/// Cuts gears of many kinds, measures them with wear and noise, and finds them again.
/// </summary>
public sealed class IdentificationPropertyTests
{
    [Fact]
    public void The_true_gear_is_first_or_tied_with_the_first()
    {
        int tried = 0;
        int first = 0;
        int thorough = 0;
        int thoroughFirst = 0;
        Dice.Sweep(200, 0.8, (dice, describe) =>
        {
            if (Specimen.Roll(dice) is not { } specimen)
            {
                return false;
            }

            describe(specimen.ToString());
            var found = Identification.Of(specimen.Measured).Candidates;
            Assert.NotEmpty(found);
            var truth = found.FirstOrDefault(specimen.Is);
            Assert.True(
                truth?.IsTied == true,
                $"It is behind by {truth?.Fit.Cost - found[0].Fit.Cost}."
            );

            int hit = specimen.Is(found[0]) ? 1 : 0;
            bool isThorough = specimen.Measured is { TipDiameter: not null, SecondSpan: not null };
            tried++;
            first += hit;
            thorough += isThorough ? 1 : 0;
            thoroughFirst += isThorough ? hit : 0;
            return true;
        });

        string score =
            $"First: {first} of {tried}; with tips and two spans {thoroughFirst} of {thorough}.";
        TestContext.Current.TestOutputHelper?.WriteLine(score);
        Assert.True(thoroughFirst >= 0.85 * thorough, score);
        Assert.True(first >= 0.5 * tried, score);
    }

    [Fact]
    public void Each_command_builds_a_gear_that_reads_what_is_reported() =>
        Dice.Sweep(25, 0.8, (dice, describe) =>
        {
            if (Specimen.Roll(dice) is not { } specimen)
            {
                return false;
            }

            describe(specimen.Line);
            var found = Identification.Of(specimen.Measured).Candidates;
            var rows = Sandbox
                .Json(specimen.Line + " --results 4")
                .At("candidates")
                .EnumerateArray();
            foreach (var (row, candidate) in rows.Zip(found))
            {
                string line = row.GetProperty("command").GetString()!;
                describe($"{specimen.Line}\n    {line}");
                Sandbox.Json(line["gearcad ".Length..]);
                var gear = GearInput.ReadGear(new(GearCad.Studio.CommandLines.Read(line), new()));
                Assert.Equal(candidate.Misfit, row.GetProperty("misfit").GetDouble());
                Assert.All(candidate.Lengths, length =>
                    AssertReads(gear, candidate, specimen, length)
                );
            }

            return true;
        });

    private static void AssertReads(
        Gear gear,
        GearCandidate candidate,
        Specimen specimen,
        MeasuredLength length
    )
    {
        var what = length.Measurement;
        Caliper caliper = new(gear);
        bool low = candidate.AllowsForOddCount;
        Gear Mate() =>
            Specimen.MateOf(gear, specimen.Measured.MateTeeth!.Value, candidate.MateShift!.Value);
        double? reading = what.Kind switch
        {
            MeasurementKind.TipDiameter => low ? caliper.AcrossTips() : gear.TipDiameter,
            MeasurementKind.RootDiameter => low ? caliper.AcrossRoots() : gear.RootDiameter,
            MeasurementKind.MateTipDiameter => low
                ? new Caliper(Mate()).AcrossTips()
                : Mate().TipDiameter,
            MeasurementKind.CenterDistance => CenterDistances.Working(gear.Spec, Mate().Spec),
            MeasurementKind.Span => caliper.Span(what.Teeth),
            _ => caliper.Span(what.Teeth) - caliper.Span(what.FewerTeeth),
        };

        // An odd count's root reading depends a little on the cutter's round, which is not known.
        double modules = what.Kind == MeasurementKind.RootDiameter && low ? 0.02 : 0.002;
        Assert.Equal(reading!.Value, length.Expected, modules * gear.Spec.Module);
        Assert.True(Math.Abs(length.Deviation) <= candidate.Misfit);
    }
}

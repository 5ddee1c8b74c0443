namespace GearCad.Tests;

public class SentenceTests
{
    private static void Reads(Sentence sentence, string inMm, string inInches)
    {
        Assert.Equal(inMm, sentence.ToString());
        Assert.Equal(inInches, sentence.ToString(inches: true));
    }

    [Fact]
    public void A_figure_before_mm_is_a_length() =>
        Reads($"{12} teeth, {9.525:0.###} mm.", "12 teeth, 9.525 mm.", "12 teeth, 0.375 in.");

    [Fact]
    public void So_is_one_in_microns() => Reads($"{127.0} µm.", "127 µm.", "0.005 in.");

    [Fact]
    public void Modules_and_other_units_stay() =>
        Reads(
            $"{2.0:module} mm, {300} mm/min, {5} mm²",
            "2 mm, 300 mm/min, 5 mm²",
            "2 mm, 300 mm/min, 5 mm²"
        );

    [Fact]
    public void A_flags_value_is_one_word() =>
        Reads($"--{"bore"} {10.0:length} fits", "--bore 10 fits", "--bore 0.393701in fits");

    [Fact]
    public void Limits_are_rounded_to_where_they_hold() =>
        Reads(
            $"from {10.001:least 0.##} to {19.999:most 0.##} mm",
            "from 10.01 to 19.99 mm",
            "from 0.3938 in to 0.7873 in"
        );

    [Fact]
    public void A_small_length_keeps_three_digits_in_a_nested_sentence()
    {
        Sentence depth = $"{0.00254321:0.####} mm";
        Reads($"by {depth}, {0.0} mm", "by 0.0025 mm, 0 mm", "by 0.0001 in, 0 in");
    }
}

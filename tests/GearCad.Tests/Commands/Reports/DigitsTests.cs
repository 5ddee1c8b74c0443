namespace GearCad.Tests;

public class DigitsTests
{
    [Theory]
    [InlineData("span", 15.37914, "mm", false, "15.379 mm")]
    [InlineData("span", 15.37914, "mm", true, "0.6055 in")]
    [InlineData("error", 0.000_412_3, "mm", false, "0.00041 mm")]
    [InlineData("error", -1e-12, "mm", false, "0 mm")]
    [InlineData("module", 25.4 / 48, "mm", true, "0.5292 mm")]
    [InlineData("angle", 20.646_896, "°", false, "20.647 °")]
    [InlineData("stress", 798.4503, "MPa", false, "798.5 MPa")]
    [InlineData("stress", 1156.6296, "MPa", false, "1157 MPa")]
    [InlineData("life", 123_456.78, "h", false, "123457 h")]
    [InlineData("contactRatio", 1.563_14, "", false, "1.563 ")]
    [InlineData("ratio", 22.0 / 7, "", false, "3.1429 ")]
    public void Each_kind_of_figure_has_its_digits(
        string key,
        double value,
        string unit,
        bool inches,
        string expected
    )
    {
        var shown = Report.Show(new(key, key, value, unit), inches);
        Assert.Equal(expected, $"{shown.Value} {shown.Unit}");
    }
}

namespace GearCad.Tests;

/// <summary>
/// The standard forms against catalogues, ANSI B29.1 worksheets and the formulas of ISO 606.
/// </summary>
public class StandardSprocketTests
{
    private const double Inch = 25.4;

    // Catalogue sprockets, as listed in FreeCAD's parts library.
    [Theory]
    [InlineData("04B", 9, 17.54, 2.6)]
    [InlineData("04B", 17, 32.65, 2.6)]
    [InlineData("04B", 25, 47.87, 2.6)]
    [InlineData("04B", 38, 72.66, 2.6)]
    [InlineData("08B", 9, 37.13, 7.2)]
    [InlineData("08B", 12, 49.07, 7.2)]
    [InlineData("08B", 17, 69.11, 7.2)]
    [InlineData("08B", 25, 101.33, 7.2)]
    [InlineData("08B", 38, 153.8, 7.2)]
    [InlineData("08B", 57, 230.54, 7.2)]
    public void Catalogue_sprockets_agree(
        string chain,
        int teeth,
        double pitchDiameter,
        double width
    )
    {
        var result = Sandbox.Json($"sprocket --chain {chain} -z {teeth}");
        Assert.Equal(pitchDiameter, result["pitchDiameter"], 0.01);
        Assert.Equal(width, result["toothWidth"], 0.1);
    }

    // A catalogue's width of one row, and its width over two.
    [Theory]
    [InlineData("05B-2", 2.7, 8.3)]
    [InlineData("06B-2", 5.2, 15.4)]
    [InlineData("08B-2", 7, 21)]
    [InlineData("10B-2", 9, 25.5)]
    [InlineData("12B-2", 10.8, 30.3)]
    [InlineData("16B-2", 15.8, 47.7)]
    [InlineData("20B-2", 18.2, 54.6)]
    [InlineData("24B-2", 23.6, 72)]
    [InlineData("28B-2", 28.8, 88.4)]
    [InlineData("32B-2", 28.8, 87.4)]
    public void A_duplex_sprocket_is_one_row_and_says_so(string chain, double row, double both)
    {
        var result = Sandbox.Json($"sprocket --chain {chain} -z 17");
        Assert.Equal(row, result["width"], 0.1);
        Assert.Equal(both, result["width"] + result["transversePitch"], 0.1);
        Assert.Contains("one row", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(25, 0.110)]
    [InlineData(35, 0.168)]
    [InlineData(40, 0.284)]
    [InlineData(50, 0.343)]
    [InlineData(60, 0.459)]
    [InlineData(80, 0.575)]
    [InlineData(100, 0.692)]
    public void ANSI_tooth_widths_agree(int chain, double inches) =>
        Assert.Equal(
            inches,
            Sandbox.Json($"sprocket --chain {chain} -z 20 --form ansi")["toothWidth"] / Inch,
            0.001
        );

    [Fact]
    public void ANSI_diameters_agree()
    {
        var result = Sandbox.Json("sprocket --chain 80 -z 25 --form ansi");
        Assert.Equal(7.9789, result["pitchDiameter"] / Inch, 0.0002);
        Assert.Equal(8.516, result["tipDiameter"] / Inch, 0.001);
    }

    [Fact]
    public void The_ANSI_worksheet_is_measured_on_the_arcs()
    {
        SprocketSpec spec = new(new(Inch, 0.625 * Inch), 28) { Form = new AnsiB29Form() };
        var outline = Sprocket
            .Generate(spec)
            .ToPart(new(1))
            .Outline(0.001, CurveStyle.Splines)
            .Segments;
        var (seat, working, straight, topping) = (
            (Arc)outline[0],
            (Arc)outline[1],
            (Line)outline[2],
            (Arc)outline[3]
        );
        Vec2 FromRoller(Vec2 point) => (point - seat.Center).Rotated(Math.PI / 28) / Inch;
        Vec2 point = new(
            topping.Center.X
                + Math.Sqrt(Math.Pow(topping.Radius, 2) - Math.Pow(topping.Center.Y, 2)),
            0
        );
        (double Published, double Measured)[] values =
        [
            (8.9314, 2 * seat.Center.Length / Inch),
            (0.6311, 2 * seat.Radius / Inch),
            (0.3156, seat.Radius / Inch),
            (37.1429, 90 + seat.SweepAngle),
            (16, -working.SweepAngle),
            (0.8156, working.Radius / Inch),
            (0.3986, -FromRoller(working.Center).Y),
            (0.3019, FromRoller(working.Center).X),
            (0.2270, working.Start.DistanceTo(working.End) / Inch),
            (0.0844, straight.Start.DistanceTo(straight.End) / Inch),
            (0.8695, FromRoller(topping.Center).Y),
            (0.0980, -FromRoller(topping.Center).X),
            (0.5114, topping.Radius / Inch),
            (0.3477, (point.X - seat.Center.X) / Inch),
            (0.5358, FromRoller(point).Y),
        ];
        Assert.All(values, value => Assert.Equal(value.Published, value.Measured, 0.0001));
    }

    // 08B with 17 teeth, worked by the standard's formulas.
    [Theory]
    [InlineData(Iso606Gap.Smallest, 4.29755, 134.70588, 19.4028)]
    [InlineData(Iso606Gap.Mean, 4.36799, 124.70588, 25.66616)]
    [InlineData(Iso606Gap.Largest, 4.43842, 114.70588, 31.92952)]
    public void An_ISO_gap_is_tangent_arcs_of_the_standard_radii(
        Iso606Gap gap,
        double seatRadius,
        double seatAngle,
        double flankRadius
    )
    {
        Iso606Form form = new() { Gap = gap };
        var sprocket = Sprocket.Generate(new(ChainTable.Find("08B")!, 17) { Form = form });
        var outline = sprocket.ToPart(new(1)).Outline(0.001, CurveStyle.Splines).Segments;
        Assert.Equal(5 * 17, outline.Count);
        Arc[] arcs = [.. outline.Cast<Arc>()];
        Assert.Equal(seatRadius, arcs[0].Radius, 1e-5);
        Assert.Equal(seatAngle, -2 * arcs[0].SweepAngle, 1e-5);
        Assert.Equal(flankRadius, arcs[1].Radius, 1e-5);
        Assert.Equal(seatRadius + flankRadius, arcs[0].Center.DistanceTo(arcs[1].Center), 2e-5);
        Assert.Equal(12.7 / Math.Sin(Math.PI / 17) - 8.51, 2 * arcs[0].Start.Length, 1e-9);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(17)]
    public void Pins_and_hub_follow_the_standards(int teeth)
    {
        var result = Sandbox.Json($"sprocket --chain 16B -z {teeth}");
        double pitchDiameter = 25.4 / Math.Sin(Math.PI / teeth);
        double polygon = 25.4 / Math.Tan(Math.PI / teeth);
        Assert.Equal(
            pitchDiameter * (teeth % 2 == 0 ? 1 : Math.Cos(Math.PI / 2 / teeth)) + 15.88,
            result["overPins.length"],
            1e-9
        );
        Assert.Equal(polygon - 1.04 * 21.08 - 0.76, result["largestHubDiameter"], 1e-9);
        Assert.Equal(
            polygon - Inch - 0.03 * Inch,
            Sandbox.Json($"sprocket --chain 80 -z {teeth}")["largestHubDiameter"],
            0.005
        );
    }
}

namespace GearCad.Tests;

/// <summary>A row of a search or a comparison.</summary>
internal static class ListedRow
{
    /// <summary>Runs the row's command, which must give the row's figures.</summary>
    public static Result AssertBuilds(Result listing, string row)
    {
        var pair = Sandbox.Json(listing.At(row + ".command").GetString()!["gearcad ".Length..]);
        Assert.Equal(listing[row + ".contactRatio"], pair["contactRatio"], 1e-6);
        Assert.Equal(listing[row + ".peakContactStress"], pair["peakContactStress"], 0.001);
        Assert.Equal(
            listing[row + ".rootStress"],
            Math.Max(pair["pinion.rootStress"], pair["mate.rootStress"]),
            0.001
        );
        Assert.Equal(
            listing[row + ".elasticRootStress"],
            Math.Max(pair["pinion.elasticRootStress"], pair["mate.elasticRootStress"]),
            0.001
        );
        return pair;
    }
}

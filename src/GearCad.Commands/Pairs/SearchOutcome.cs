namespace GearCad.Commands;

/// <summary>The results of <c>gearcad search</c>.</summary>
/// <param name="front">Every pair that no other beats in all aims.</param>
/// <param name="listed">Those that are shown, each with the design that builds it.</param>
internal sealed class SearchOutcome(
    IReadOnlyList<Candidate> front,
    IReadOnlyList<(Candidate Candidate, Design Design)> listed
) : Outcome
{
    private const int MostDots = 400;

    public IReadOnlyList<(Candidate Candidate, Design Design)> Listed => listed;

    public override IEnumerable<Figure> Figures() =>
        [
            Scatter("The two stresses", "Peak Hertz pressure, MPa", "Root stress, MPa", one =>
                new(one.ContactStress, one.RootStress)
            ),
            Scatter("Sliding and contact ratio", "Contact ratio", "Specific sliding", one =>
                new(one.ContactRatio, one.Sliding)
            ),
        ];

    private Plot Scatter(string title, string x, string y, Func<Candidate, Vec2> point) =>
        new(
            title,
            x,
            y,
            [
                new(
                    "Beaten by none",
                    [.. front.Where((_, i) => i % (front.Count / MostDots + 1) == 0).Select(point)]
                )
                {
                    Dots = true,
                },
                new("Listed", [.. listed.Select(one => point(one.Candidate))]) { Dots = true },
            ]
        );
}

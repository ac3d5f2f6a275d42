namespace PvCalculator.Web.Calculators;

/// <summary>What may surprise in a bond's answer.</summary>
internal sealed class BondNotes(BondCase solved)
{
    // A figure per 100 that is larger than this is more likely a sum of money.
    private const decimal MostLikelyPerHundred = 400;
    private const decimal HighestLikelyCall = 150;
    private const decimal UsualFace = 1_000;

    private readonly Format format = solved.Format;
    private readonly Bond bond = solved.Bond;

    /// <summary>Whether the price or the redemption was probably not meant per 100, so that no verdict should rest on it.</summary>
    public bool SuspectsMoney => IsLikelyMoney(solved.Question.Price) || IsLikelyMoney(bond.Redemption);

    public IEnumerable<string> All() => new[]
    {
        TypedAsMoney("price", solved.Question.Price, "costs"),
        TypedAsMoney("redemption", bond.Redemption, "repays"),
        MiscountedLastPeriod(),
    }.OfType<string>();

    private static bool IsNear(decimal? sum, decimal face) => sum > face / 2 && sum < face * 2;

    private bool IsLikelyMoney(decimal? figure) =>
        figure > MostLikelyPerHundred || (figure > HighestLikelyCall && IsNear(figure, bond.Face));

    private string? TypedAsMoney(string noun, decimal? figure, string verb)
    {
        if (figure is not { } sum || !IsLikelyMoney(sum))
        {
            return null;
        }

        // The sum is for the whole holding if it is of that size, or else for one bond.
        var face = IsNear(sum, bond.Face) ? bond.Face : UsualFace;
        var advice = sum < face * 2
            ? $"what {format.ShortMoney(face)} of the bond {verb}, enter {format.Number(decimal.Round(100 * sum / face, 6))}"
            : "a sum of money, divide it by the face value and multiply by 100";
        return $"The {noun} of {format.Number(sum)} was taken per 100 of face value. If it is {advice}.";
    }

    // A period has a fixed length under these counts, but its past days are real ones, so the rest is not.
    private string? MiscountedLastPeriod()
    {
        var counted = bond.Period.DaysInPeriod - bond.Period.DaysSinceCoupon;
        return bond is { Period.Remaining: 1, Life: { DayCount: DayCount.Actual360 or DayCount.Actual365 } life }
            && counted != life.Days
                ? $"{Fields.DayCount[life.DayCount].Label} counts {(counted > 0 ? format.Count((double)counted, "day") : "no time left")} to maturity, "
                    + $"where the calendar has {format.Number((decimal)life.Days)}, as Excel's PRICE does. "
                    + "For the calendar's days, choose Actual/actual."
                : null;
    }
}

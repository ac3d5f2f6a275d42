namespace PvCalculator.Web.Calculators;

/// <summary>What a reader must know about the rates of return before going by them.</summary>
internal static class NpvNotes
{
    private const double LowestLikelyPercent = -95;
    private const double HighestLikelyPercent = 2_000;

    public static IEnumerable<string> On(NpvCase solved)
    {
        var (returns, series) = (solved.Returns, solved.Series);
        var count = returns.Percents.Count;
        var goBy = solved switch
        {
            { HasRate: false } => "Enter a discount rate, and go by the NPV.",
            { Mirr: null } => "Go by the NPV.",
            _ => "Go by the NPV, or by the MIRR, which is always one figure.",
        };
        if (count > 1)
        {
            var times = returns.SignChanges == 2 ? "twice" : $"{solved.Format.Number(returns.SignChanges)} times";
            var likeliest = returns.LikeliestPercent is > LowestLikelyPercent and < HighestLikelyPercent and var percent
                ? $"You most likely mean {solved.Format.Percent(percent)}, but"
                : "None of them is a likely return, and";
            yield return $"The NPV is zero at {count} rates, because the flows change sign {times}. "
                + $"{likeliest} comparing one alone with your rate can mislead. {goBy}";
        }

        if (count == 0 && returns.TooLargeCount == 0)
        {
            yield return WhyThereIsNone(returns, goBy);
        }

        if (returns.TouchesZero)
        {
            yield return $"At {(count == 1 ? "this rate" : "one of these rates")} of return the NPV only touches zero, "
                + "and has the same sign on both sides.";
        }

        if (returns.TooLargeCount > 0)
        {
            var also = count > 0 ? "also " : "";
            yield return $"The NPV is {also}zero at a rate too large to write, above 10^308 percent. {goBy}";
        }

        if (returns.Percents.Contains(-100.0 * series.Compounding.PerYear()))
        {
            yield return "One rate of return is above a total loss by too little to show, "
                + "so it stands as -100% a period.";
        }

        if (!returns.IsProvenComplete)
        {
            yield return "Over some rates these flows cancel to so many digits "
                + "that further rates of return there cannot be ruled out.";
        }

        if (series.IsDated && solved.Question.Frequency != Frequency.Annually)
        {
            yield return "The flows are placed by the day, so the frequency is not used, "
                + "and the rates are effective yearly ones.";
        }
    }

    private static string WhyThereIsNone(RatesOfReturn returns, string goBy) => returns switch
    {
        { FirstSign: 0 } => "The flows cancel out, so the NPV is zero at every rate and no one rate is the return.",
        { SignChanges: 0, FirstSign: > 0 } =>
            $"There is no rate of return, because the money only ever comes in. "
            + $"Put a minus before what you pay. {goBy}",
        { SignChanges: 0 } => $"There is no rate of return, because the money only ever goes out. {goBy}",
        { FirstSign: > 0 } => $"There is no rate of return: the NPV is positive at every rate. {goBy}",
        _ => $"There is no rate of return: the NPV is negative at every rate. {goBy}",
    };
}

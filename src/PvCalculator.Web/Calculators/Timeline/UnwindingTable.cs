namespace PvCalculator.Web.Calculators;

/// <summary>What is still to come in each year, as accounts show a lease liability or a provision.</summary>
internal static class UnwindingTable
{
    public static Table Of(TimelineCase solved)
    {
        var unwinding = solved.Valuation?.Unwinding;
        var years = unwinding?.Years ?? [];
        Column[] columns =
        [
            new("year", "Year"),
            new("date", "From") { IsUnused = !solved.Question.HasDates },
            new("years", "Starts at, in years") { IsOffPage = true },
            new("opening", "Opening value"),
            new("interest", "Interest"),
            new("payments", "Payments"),
            new("closing", "Closing value"),
        ];
        var earnsNothing = solved.Rate?.Percent == 0 && solved.Question.NewRates.All(change => change.Rate.Percent == 0);
        return new("What is still to come", columns, years.Select(ToRow))
        {
            IsWide = true,
            EndsInBalance = true,
            IsNeedless = years.Count < 2 || earnsNothing || years.All(year => year.Interest == 0),
            Caption = years.Count == 0 ? null : FlowWords.Caption(years.Count, solved.Format, Meaning(solved, unwinding!)),
        };
    }

    private static Row ToRow(UnwindingYear year) => new(
        Value.Ordinal(year.Number),
        Value.Date(year.Start.Date),
        Value.Number(year.Start.Years),
        Value.Money(year.Opening),
        Value.Money(year.Interest),
        Value.Money(year.Payments),
        Value.Money(year.Closing));

    private static string Meaning(TimelineCase solved, Unwinding unwinding)
    {
        string?[] sentences =
        [
            $"Year 1 starts {solved.When}. Each year adds interest and takes off its payments. For a lease, this is the liability.",
            unwinding.IsInAdvance
                ? "A payment on an anniversary opens the new year."
                : "A payment on an anniversary closes the old year.",
            unwinding.LeavesSomeOut ? "Payments already made are left out, and a single one at the start counts as made." : null,
            unwinding.StopsEarly ? "The payments go on after the last year here." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}

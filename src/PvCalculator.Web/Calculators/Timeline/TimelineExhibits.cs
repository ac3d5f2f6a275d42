namespace PvCalculator.Web.Calculators;

internal sealed class TimelineExhibits(TimelineCase solved)
{
    private const int MostBars = 120;

    private readonly Format format = solved.Format;
    private readonly TimelineQuestion question = solved.Question;

    private List<TimelineEntry> Entries => field ??= [.. solved.Valuation?.Entries ?? []];

    /// <summary>
    /// The running value ends on the answer. Where that is zero or an account's, the balance tells more.
    /// </summary>
    private bool FollowsBalance => solved.Valued is not { Account: null };

    public Chart Chart()
    {
        var groups = Grouped(Entries);
        var paid =
            groups.Select(group => new Point(group[^1].When.Position(), group.Sum(entry => entry.UnroundedAmount)));
        var areSummed = groups.Exists(group => group[0].When != group[^1].When);
        var line = FollowsBalance
            ? new Series("Balance", SeriesRole.Main, groups.SelectMany(BeforeAndAfter)) { Shape = LineShape.Straight }
            : new Series($"Value {solved.When}, so far", SeriesRole.Main, groups.Select(RunningTotal))
            {
                Shape = LineShape.Steps,
            };
        return new("The payments over time", PaymentWords.TimeAxis(question.HasDates), Axis.Money("Amount"))
        {
            Series = [line, new(areSummed ? "Payments, a few to a bar" : "Payments", SeriesRole.OtherBar, paid)],
        };
    }

    public Table RateTable()
    {
        var findsAmount = question.Unknown == TimelineUnknown.Amount;
        var rates = solved.Rate?.Neighbours(eachSide: 3) ?? [];
        var rows = Sensitivity.Try(rates, other => TimelineCalculator.ValueAt(other, question, solved.Timeline));
        Column[] columns =
        [
            new("rate", question.NewRates.Count > 0 ? "First rate" : "Rate a year"),
            new("value", question.IsSimple ? "Balance" : "Value") { IsUnused = findsAmount },
            new("amount", "The missing amount") { IsUnused = !findsAmount },
        ];
        return new("At other rates", columns, rows.Select(row => new Row(
            Value.Percent((double)row.Input.Percent),
            Value.Money(findsAmount ? null : row.Answer.Value),
            Value.Money(row.Answer.Balancing?.Amount))
        {
            IsYours = row.Input.Percent == solved.Rate?.Percent,
        }));
    }

    public Table Payments()
    {
        var (isAccount, hasDates) = (question.IsSimple, question.HasDates);
        Column[] columns =
        [
            new("date", "Date") { IsUnused = !hasDates },
            new("years", "Years") { IsOffPage = hasDates },
            new("amount", isAccount ? "Amount" : "Payment"),
            new("factor", "Factor") { IsUnused = isAccount },
            new("value", "Value") { IsUnused = isAccount },
            new("runningTotal", "Value so far") { IsUnused = isAccount },
            new("interest", "Interest") { IsUnused = !isAccount },
            new("principal", "Principal") { IsUnused = !isAccount },
            new("balance", "Balance"),
        ];
        return new(isAccount ? "The account" : "Every payment", columns, Entries.Select(ToRow))
        {
            IsWide = true,
            Caption = Caption(),
        };
    }

    private static Row ToRow(TimelineEntry entry) => new(
        Value.Date(entry.When.Date),
        Value.Number(entry.When.Years),
        Value.Money(entry.Amount),
        Value.Factor(entry.Factor),
        Value.Money(entry.Value),
        Value.Money(entry.RunningTotal),
        Value.Money(entry.Interest),
        Value.Money(entry.Principal),
        Value.Money(entry.Balance));

    // One bar for each moment. Where those are too many, time is cut into equal stretches with one bar each.
    private static List<TimelineEntry[]> Grouped(List<TimelineEntry> entries)
    {
        var width = entries.Count > MostBars ? (entries[^1].When.Years - entries[0].When.Years) / MostBars : 0;
        double Bar(TimelineEntry entry) => width > 0 ? Math.Floor(entry.When.Years / width) : entry.When.Years;
        return [.. entries.GroupBy(Bar).Select(group => group.ToArray())];
    }

    private static Point RunningTotal(TimelineEntry[] group) =>
        new(group[^1].When.Position(), group[^1].RunningTotal ?? 0);

    private static Point[] BeforeAndAfter(TimelineEntry[] group) =>
        (group[0].Balance - group[0].Amount, group[^1].Balance) is ({ } before, { } after)
            ? [new(group[0].When.Position(), before), new(group[^1].When.Position(), after)]
            : [];

    private string? Caption()
    {
        if (solved.Valuation is not { } valuation)
        {
            return "The rate is too extreme to list the payments' values.";
        }

        var meaning = valuation.Account is null
            ? $"Each value is {solved.When}. The balance is what the payments so far have come to, with interest."
            : "Interest is not rounded on the way, so an entry can differ in its last digit from its own sum.";
        if (solved.Timeline.End is null && Entries.LastOrDefault().RunningTotal is { } listed)
        {
            var rest = format.Money(valuation.Value - listed);
            meaning += $" Those after the first {format.Number(Entries.Count)} are worth {rest}.";
        }

        return FlowWords.Caption(Entries.Count, format, meaning);
    }
}

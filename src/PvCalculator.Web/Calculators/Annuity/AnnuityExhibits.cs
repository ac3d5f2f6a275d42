namespace PvCalculator.Web.Calculators;

internal sealed class AnnuityExhibits(AnnuityCase solved)
{
    private readonly PaymentSchedule schedule = solved.Schedule;
    private readonly bool isLoan = solved.Question.IsLoan;
    private readonly Frequency frequency = solved.Question.Frequency;
    private readonly string noun = solved.PaymentNoun;

    public Chart BalanceChart()
    {
        var balances = ScheduleCharts.Balances(
            solved.Solution.PresentValue, schedule, payment => (double)payment / frequency.PerYear());
        return new("Balance over time", Axis.Number("Years"), Axis.Money("Balance"))
        {
            Series = [new("Balance", SeriesRole.Main, balances)],
        };
    }

    public Chart SplitChart() => isLoan
        ? ScheduleCharts.Split(schedule, "Payment", "Principal", row => row.Principal)
        : ScheduleCharts.Split(schedule, "Deposit", "Deposits", row => row.Payment);

    public Table Schedule()
    {
        Column[] columns =
        [
            new("period", "No."),
            new("payment", $"{Phrases.Capitalize(noun)}s"),
            new("interest", "Interest"),
            new("principal", isLoan ? "Principal" : "Added"),
            new("balance", "Balance"),
        ];
        var closer = schedule.KeepsEveryPayment ? "the last interest entry" : $"the last {noun}";
        return new ScheduleTable(columns, schedule, frequency.PerYear(), ToRow)
        {
            Caption = schedule.End == ScheduleEnd.Open
                ? "The payments never end, so these are the first 30 years."
                : $"As a bank would post it: every entry is rounded, and {closer} takes up the difference.",
        };
    }

    public static Row ToRow(ScheduleRow row) => new(
        Value.Ordinal(row.Period),
        Value.Money(row.Payment),
        Value.Money(row.Interest),
        Value.Money(row.Principal),
        Value.Money(row.Balance));
}

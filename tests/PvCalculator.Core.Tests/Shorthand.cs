namespace PvCalculator.Core.Tests;

/// <summary>Short names for the values that most tests start from.</summary>
internal static class Shorthand
{
    private static readonly DateOnly Start = new(2020, 1, 1);

    public static Annuity MonthlyLoan { get; } = new();

    public static Annuity YearlyLoan { get; } = new() { Frequency = Frequency.Annually };

    public static InterestRate Percent(decimal percent) => InterestRate.FromPercent(percent);

    public static InterestRate Percent(decimal percent, Frequency compounding) =>
        InterestRate.FromPercent(percent, compounding);

    public static DateOnly Day(string iso) => DateOnly.ParseExact(iso, "O");

    public static CashFlowSeries Regular(params decimal[] flows) => CashFlowSeries.Regular(flows);

    public static CashFlowSeries Dated(params (int Day, decimal Amount)[] flows) =>
        CashFlowSeries.Dated(flows.Select(flow => new DatedFlow(Start.AddDays(flow.Day), flow.Amount)));
}

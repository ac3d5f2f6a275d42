using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Text.Tables;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal sealed class NpvWords(NpvCase solved)
{
    private const int FlowsWorked = 5;
    private const int MostFlowsCopied = 60;

    private readonly Format format = solved.Format;
    private readonly CashFlowSeries series = solved.Series;
    private readonly FlowTable flows = solved.Question.Flows;
    private readonly QuotedRate rate = solved.Question.Rate;
    private readonly decimal npv = solved.Appraisal.NetPresentValue;

    public Explanation Explain() => new()
    {
        Sentence = Sentence(),
        Verdict = Verdict.BySign(Math.Sign(npv), Decision()),
        Assumptions = [.. Settings(), .. ListedFlows()],
        Working = [.. Working()],
        Related = [new("Help me choose a rate", "discount-rate")],
    };

    private string Sentence()
    {
        var theseAre = series.Count == 1 ? "This flow is" : $"These {format.Number(series.Count)} flows are";
        var today = flows.Dates is { } dates ? $"on {Phrases.Spell(dates.Min())}" : "today";
        return $"{theseAre} worth {format.Money(npv)} {today} at {format.Rate(rate)}.";
    }

    private string Decision()
    {
        var elsewhere = $"earning {format.Percent(rate.Percent)} elsewhere";
        var decision = npv switch
        {
            > 0 => $"Worth doing: it leaves you {format.Money(npv)} better off than {elsewhere}.",
            < 0 => $"Not worth doing: it leaves you {format.Money(-npv)} worse off than {elsewhere}.",
            _ => $"It breaks even: it is just as good as {elsewhere}.",
        };
        var isBorrowing = solved.Returns is { Percents.Count: 1, FirstSign: > 0, TouchesZero: false, TooLargeCount: 0 };
        return isBorrowing
            ? $"{decision} The money comes in first, so the IRR is a cost of borrowing, and lower is better."
            : decision;
    }

    private Assumption[] Settings()
    {
        var timing = series.IsDated
            ? "discounted to the earliest date by actual days / 365"
            : $"the first flow is today, and a period is a {series.Compounding.PeriodNoun()}";
        var finance = format.Percent(solved.Question.Finance.Percent);
        var reinvest = format.Percent(solved.Question.Reinvest.Percent);
        return
        [
            new("Discount rate", format.Rate(rate)),
            new("Timing", timing),
            new("MIRR", $"financed at {finance}, reinvested at {reinvest}"),
        ];
    }

    private IEnumerable<Assumption> ListedFlows()
    {
        if (series.Count <= MostFlowsCopied)
        {
            return flows.Amounts.Select((amount, index) => new Assumption(When(index), format.Money(amount)));
        }

        var span = $"{format.Number(series.Count)} over {format.Count(series.Years, "year")}";
        return [new("Flows", $"{span}, adding up to {format.Money(series.Total)}")];
    }

    private IEnumerable<WorkingStep> Working()
    {
        yield return new("The formula", series.IsDated
            ? "NPV = Σ CF ÷ (1 + i)^{days ÷ 365}"
            : "NPV = Σ CF ÷ (1 + i)^{k}, where the first flow is today (k = 0). "
                + "A spreadsheet's NPV puts it one period out.");
        yield return RateWords.PeriodicRateStep(format, rate.Value);

        var worked = solved.Discounted.Take(FlowsWorked).ToList();
        foreach (var flow in worked)
        {
            yield return FlowStep(flow);
        }

        if (series.Count > worked.Count && worked is [.., var last])
        {
            var others = format.Number(series.Count - worked.Count);
            yield return new($"The other {others}", format.Money(npv - last.RunningTotal));
        }

        yield return new("Added up", $"NPV = {format.Money(npv)}");
    }

    private WorkingStep FlowStep(DiscountedFlow flow)
    {
        var periods = format.Number(flow.Time) + (series.IsDated ? " ÷ 365" : "");
        var growth = $"(1 + {format.Fraction(rate.Value.PeriodicPercent!.Value)}){RateWords.Raised(periods)}";
        return new(When(flow.Index), $"{format.Money(flow.Amount)} ÷ {growth} ≈ {format.Money(flow.PresentValue)}");
    }

    private string When(int index) => series.IsDated ? flows.TimeOf(index) : $"{flows.TimeHeading} {flows.TimeOf(index)}";
}

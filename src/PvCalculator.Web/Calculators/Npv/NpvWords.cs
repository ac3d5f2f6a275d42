using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Calculators;

internal sealed class NpvWords(NpvCase solved)
{
    private const int FlowsWorked = 5;
    private const int MostFlowsCopied = 60;

    private readonly Format format = solved.Format;
    private readonly CashFlowSeries series = solved.Series;
    private readonly FlowTable flows = solved.Question.Flows;

    // Where there is no rate, no sentence uses these two.
    private readonly QuotedRate rate = solved.Question.Rate ?? default;
    private readonly decimal npv = solved.Npv ?? 0;

    public Explanation Explain() => new()
    {
        Sentence = solved.HasRate ? Sentence() : SentenceOnReturn(),
        Verdict = solved is { HasRate: true, Question.LooksLikeInvestment: false }
            ? Verdict.BySign(Math.Sign(npv), Decision())
            : null,
        Assumptions = [.. Settings(), .. ListedFlows()],
        Working = [.. solved.HasRate ? Working() : WorkingOfReturn()],
        Related = [new("Help me choose a rate", "discount-rate"), new("What did an investment earn?", "returns")],
    };

    private string Sentence()
    {
        var theseAre = series.Count == 1 ? "This flow is" : $"These {format.Number(series.Count)} flows are";
        var today = flows.Dates is { } dates ? $"on {Phrases.Spell(solved.Question.ValueAt ?? dates.Min())}" : "today";
        return $"{theseAre} worth {format.Money(npv)} {today} at {format.Rate(rate)}.";
    }

    private string SentenceOnReturn()
    {
        var returns = solved.Returns;
        var verb = returns.FirstSign > 0 ? "cost" : "earn";
        return returns.Percents switch
        {
            [] => "These flows have no rate of return to show.",
            [var only] when returns is { TouchesZero: false, TooLargeCount: 0 } =>
                $"These flows {verb} {format.ShortPercent(only)} a year. Enter a discount rate for their NPV.",
            var several => $"These flows break even at {format.ShortPercents(several)} a year.",
        };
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

    private IEnumerable<Assumption> Settings()
    {
        var timing = series.IsDated
            ? $"discounted to {ValuedAt()} by actual days / 365"
            : $"the first flow is {FirstFlowTime()}, and a period is a {series.Compounding.PeriodNoun()}";
        if (solved.HasRate)
        {
            yield return new("Discount rate", format.Rate(rate));
        }

        yield return new("Timing", timing);
        if (solved.Question is { Finance.Percent: var finance, Reinvest.Percent: var reinvest })
        {
            yield return new(
                "MIRR", $"financed at {format.Percent(finance)}, reinvested at {format.Percent(reinvest)}");
        }
    }

    private string ValuedAt() => solved.Question switch
    {
        { ValueAt: { } date } => Phrases.Spell(date),
        { FirstIn: not 0 } => $"{format.Count((double)series.Lead, "day")} before the first",
        _ => "the earliest date",
    };

    private string FirstFlowTime() => series.Lead == 0 ? "today" : $"in {format.Count((double)series.Lead, "period")}";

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
        yield return FormulaStep();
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

    private IEnumerable<WorkingStep> WorkingOfReturn()
    {
        yield return FormulaStep();
        yield return new("The IRR", "The rate at which NPV = 0. No formula gives it, so every rate is searched.");
        if (solved.Returns.Percents.Count > 0)
        {
            yield return new("Found", $"NPV = 0 at {Value.Percents(solved.Returns.Percents).Show(format)} a year");
        }
    }

    private WorkingStep FormulaStep() => new("The formula", series switch
    {
        { IsDated: true } => "NPV = Σ CF ÷ (1 + i)^{days ÷ 365}",
        { Lead: 0 } => "NPV = Σ CF ÷ (1 + i)^{k}, where the first flow is today (k = 0). "
            + "A spreadsheet's NPV puts it one period out.",
        _ => $"NPV = Σ CF ÷ (1 + i)^{{k}}, where the first flow is at k = {format.Number(series.Lead)}.",
    });

    private WorkingStep FlowStep(DiscountedFlow flow)
    {
        var periods = format.Number(flow.Time + (double)series.Lead) + (series.IsDated ? " ÷ 365" : "");
        var growth = $"(1 + {format.Fraction(rate.Value.PeriodicPercent!.Value)}){RateWords.Raised(periods)}";
        return new(When(flow.Index), $"{format.Money(flow.Amount)} ÷ {growth} ≈ {format.Money(flow.PresentValue)}");
    }

    private string When(int index) =>
        flows.Dates is not null ? flows.TimeOf(index) : $"{flows.TimeHeading} {flows.TimeOf(index)}";
}

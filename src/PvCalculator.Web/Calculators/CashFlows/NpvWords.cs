using PvCalculator.Web.Input.Tables;

namespace PvCalculator.Web.Calculators.CashFlows;

internal sealed class NpvWords(NpvCase solved, Inputs inputs)
{
    private const int FlowsWorked = 5;
    private const int MostFlowsCopied = 60;

    private readonly Format format = inputs.Format;
    private readonly CashFlowSeries series = solved.Series;
    private readonly RatesOfReturn returns = solved.Returns;
    private readonly decimal npv = solved.Appraisal.NetPresentValue;

    private string GoBy => solved.Mirr is null ? "Go by the NPV." : "Go by the NPV, or by the MIRR, which is always one figure.";

    private string Today => solved.Flows.Dates is { } dates ? $"on {DateColumn.Spell(dates.Min())}" : "today";

    public IEnumerable<string> Notes(Frequency frequency)
    {
        if (returns.Percents.Count > 1)
        {
            yield return $"The NPV is zero at {returns.Percents.Count} rates, because the flows change sign {(returns.SignChanges == 2 ? "twice" : $"{format.Number(returns.SignChanges)} times")}. "
                + $"None of them is the return on its own, so comparing one with your rate can mislead. {GoBy}";
        }
        else if (returns is { Percents.Count: 0, TooLargeCount: 0 })
        {
            yield return returns.FirstSign == 0 ? "The flows cancel out, so the NPV is zero at every rate and no one rate is the return."
                : returns.SignChanges == 0 ? $"There is no rate of return, because the money only ever {(returns.FirstSign > 0 ? "comes in. Put a minus before what you pay" : "goes out")}. {GoBy}"
                : $"There is no rate of return: the NPV is {(returns.FirstSign > 0 ? "positive" : "negative")} at every rate. {GoBy}";
        }

        if (returns.TouchesZero)
        {
            yield return $"At {(returns.Percents.Count == 1 ? "this rate" : "one of these rates")} of return the NPV only touches zero, and has the same sign on both sides.";
        }

        if (returns.TooLargeCount > 0)
        {
            yield return $"The NPV is {(returns.Percents.Count > 0 ? "also " : "")}zero at a rate too large to write, above 10^308 percent. {GoBy}";
        }

        if (returns.Percents.Contains(-100.0 * (int)series.Compounding))
        {
            yield return "One rate of return is above a total loss by too little to show, so it stands as -100% a period.";
        }

        if (!returns.IsProvenComplete)
        {
            yield return "Over some rates these flows cancel to so many digits that further rates of return there cannot be ruled out.";
        }

        if (series.IsDated && frequency != Frequency.Annually)
        {
            yield return "The flows have dates, so the frequency is not used, and the rates are effective yearly ones.";
        }
    }

    public Explanation Explain() => new()
    {
        Sentence = $"{(series.Count == 1 ? "This flow is" : $"These {format.Number(series.Count)} flows are")} worth {format.Money(npv)} {Today} at {format.Rate(solved.Rate)}.",
        Verdict = Verdict(),
        Assumptions = [.. Assumptions()],
        Working = [.. Working()],
        Related = [inputs.LinkTo("discount-rate", "Help me choose a rate")],
    };

    private string Verdict()
    {
        var rate = format.Percent(solved.Rate.Percent);
        var decision = npv > 0 ? $"Worth doing: it leaves you {format.Money(npv)} better off than earning {rate} elsewhere."
            : npv < 0 ? $"Not worth doing: it leaves you {format.Money(-npv)} worse off than earning {rate} elsewhere."
            : $"It breaks even: it is just as good as earning {rate} elsewhere.";
        return returns is { Percents.Count: 1, FirstSign: > 0, TouchesZero: false, TooLargeCount: 0 }
            ? $"{decision} The money comes in first, so the IRR is a cost of borrowing, and lower is better."
            : decision;
    }

    private IEnumerable<Assumption> Assumptions()
    {
        var flows = solved.Flows;
        yield return new("Discount rate", format.Rate(solved.Rate));
        yield return new("Timing", series.IsDated ? "discounted to the earliest date by actual days / 365" : $"the first flow is today, and a period is a {series.Compounding.PeriodNoun()}");
        yield return new("MIRR", $"financed at {format.Percent(solved.Finance.Percent)}, reinvested at {format.Percent(solved.Reinvest.Percent)}");
        if (series.Count > MostFlowsCopied)
        {
            yield return new("Flows", $"{format.Number(series.Count)} over {format.Count(series.Years, "year")}, adding up to {format.Money(series.Total)}");
            yield break;
        }

        for (var index = 0; index < series.Count; index++)
        {
            yield return new(series.IsDated ? flows.TimeOf(index) : $"{flows.TimeHeading} {flows.TimeOf(index)}", format.Money(flows.Amounts[index]));
        }
    }

    private IEnumerable<WorkingStep> Working()
    {
        yield return new("The formula", series.IsDated ? "NPV = Σ CF ÷ (1 + i)^{days ÷ 365}" : "NPV = Σ CF ÷ (1 + i)^{k}, where the first flow is today (k = 0). A spreadsheet's NPV puts it one period out.");
        yield return Compounded.PeriodicRateStep(format, solved.Rate);

        var growth = $"(1 + {Compounded.Fraction(format, solved.Rate.Value.PeriodicPercent!.Value)})";
        var worked = series.Discount(solved.Rate.Value, format.Decimals).Take(FlowsWorked).ToList();
        foreach (var flow in worked)
        {
            yield return new(
                series.IsDated ? solved.Flows.TimeOf(flow.Index) : $"{solved.Flows.TimeHeading} {solved.Flows.TimeOf(flow.Index)}",
                $"{format.Money(flow.Amount)} ÷ {growth}^{{{format.Number(flow.Time)}{(series.IsDated ? " ÷ 365" : "")}}} ≈ {format.Money(flow.PresentValue)}");
        }

        if (series.Count > worked.Count && worked is [.., var last])
        {
            yield return new($"The other {format.Number(series.Count - worked.Count)}", format.Money(npv - last.RunningTotal));
        }

        yield return new("Added up", $"NPV = {format.Money(npv)}");
    }
}

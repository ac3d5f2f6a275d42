using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Text.Tables;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <param name="Rate">Null where only the rate of return is wanted.</param>
public sealed record NpvQuestion(FlowTable Flows, Frequency Frequency, QuotedRate? Rate, CancellationToken Cancellation)
{
    /// <summary>What outflows cost, for the MIRR.</summary>
    public QuotedRate? Finance { get; init; }

    /// <summary>What inflows earn, for the MIRR.</summary>
    public QuotedRate? Reinvest { get; init; }

    /// <summary>Whether <see cref="Finance"/> was given, and is not just the rate.</summary>
    public bool HasOwnFinanceRate { get; init; }

    public bool HasOwnReinvestRate { get; init; }

    /// <summary>The periods from today to the first flow. Always 0 for dated flows.</summary>
    public decimal FirstIn { get; init; }

    /// <summary>Always null for undated flows.</summary>
    public DateOnly? ValueAt { get; init; }

    /// <summary>
    /// Whether the flows are likely a history that lacks its closing value, on which no verdict can rest.
    /// </summary>
    public bool LooksLikeInvestment { get; init; }

    public CashFlowSeries ToSeries() =>
        ValueAt is { } date ? Flows.ToSeries(Frequency).ValuedAt(date) : Flows.ToSeries(Frequency).StartingIn(FirstIn);
}

public sealed record NpvCase(
    NpvQuestion Question, CashFlowSeries Series, RatesOfReturn Returns, Format Format) : ISolved
{
    /// <summary>Null where there is no rate.</summary>
    public Appraisal? Appraisal { get; init; }

    public double? PaybackYears { get; init; }

    public double? Mirr { get; init; }

    public bool HasRate => Question.Rate is not null;

    public decimal? Npv => Appraisal?.NetPresentValue;

    /// <summary>The flows in time order, each with its present value, which with no rate is the flow itself.</summary>
    public IEnumerable<DiscountedFlow> Discounted => Series.Discount(Question.Rate?.Value ?? default, Format.Decimals);

    internal NpvExhibits Exhibits => field ??= new(this);
}

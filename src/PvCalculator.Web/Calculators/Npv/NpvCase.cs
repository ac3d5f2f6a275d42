namespace PvCalculator.Web.Calculators;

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

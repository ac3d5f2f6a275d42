namespace PvCalculator.Web.Calculators;

public sealed record EffectiveRateQuestion(QuotedRate Rate, Compounding To)
    : IQuestion<EffectiveRateQuestion>
{
    internal static readonly ChoiceField<Compounding> ToField =
        new("to", "compounding to convert to", Fields.Compounding.Options);

    public static Parsed<EffectiveRateQuestion> Read(Form form) =>
        from rate in form.RateWithUnit(Fields.Compounding)
        from to in form.Choice(ToField, Frequency.Annually)
        select new EffectiveRateQuestion(rate, to);
}

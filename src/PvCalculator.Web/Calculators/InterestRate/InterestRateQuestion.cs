namespace PvCalculator.Web.Calculators;

public sealed record InterestRateQuestion(decimal Present, decimal Future, QuotedTerm Term, Compounding Compounding)
    : IQuestion<InterestRateQuestion>
{
    public static Parsed<InterestRateQuestion> Read(Form form) =>
        from present in form.Amount(Fields.Pv)
        from future in form.Amount(Fields.Fv)
        let chosen = form.Choice(Fields.AnyCompounding, Frequency.Annually)
        from term in form.TermOrDates(chosen.Value.IsDaily())
        from compounding in chosen
        select new InterestRateQuestion(present, future, term, term.DayCount.Adjust(compounding));
}

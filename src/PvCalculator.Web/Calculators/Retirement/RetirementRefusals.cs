namespace PvCalculator.Web.Calculators;

internal static class RetirementRefusals
{
    // Nobody plans on more than this, so a rate beyond it is likelier to be the slip than an amount is.
    private const decimal LargestUsualPercent = 25;

    public static Refusal For(NoAnswer reason, RetirementQuestion question) => reason switch
    {
        NoAnswer.ZeroTerm => RetirementFields.RetireAt.Refuse(
            "Retiring now leaves no time to save. Enter a later age, or ask what you can live on."),
        NoAnswer.NothingToLiveOn => NegativeAmount(question).Refuse(
            "The pot would be in debt even with nothing spent, so no income keeps it above zero. Enter a higher amount here."),
        _ => PastLimit(reason, question),
    };

    private static Field NegativeAmount(RetirementQuestion question) =>
        question.Saving < 0 && question.Ages.YearsToSave > 0 ? RetirementFields.Saving
        : question.Pot < 0 ? RetirementFields.Pot
        : RetirementFields.Pension;

    private static Refusal PastLimit(NoAnswer reason, RetirementQuestion question)
    {
        (Field Field, decimal Percent)[] rates =
        [
            (RetirementFields.Rate, question.Rate),
            (RetirementFields.RateAfter, question.RateAfter ?? 0),
            (Fields.Inflation, question.Inflation),
        ];
        (Field Field, decimal Amount)[] amounts =
        [
            (RetirementFields.Pot, question.Pot),
            (RetirementFields.Saving, question.Saving),
            (RetirementFields.Income, question.Income),
            (RetirementFields.Pension, question.Pension),
        ];
        var cause = reason == NoAnswer.FactorTooLarge
            ? "Over so many years, that changes money by more than can be worked with."
            : $"The plan would come to more than {Phrases.AmountLimit}.";
        var steepest = rates.MaxBy(rate => Math.Abs(Math.Log((double)(100 + rate.Percent) / 100)));
        return Math.Abs(steepest.Percent) > LargestUsualPercent
            ? steepest.Field.Refuse($"{cause} Enter a rate nearer zero.")
            : amounts.MaxBy(one => Math.Abs(one.Amount)).Field.Refuse($"{cause} Enter a smaller amount.");
    }
}

namespace PvCalculator.Web.Calculators;

internal static class RetirementNotes
{
    public static IEnumerable<string> On(RetirementCase solved)
    {
        var (question, plan, format) = solved;
        var ages = question.Ages;
        if (plan.IsSetByWait)
        {
            yield return $"The pension cannot be spent before it comes, so the pot alone must last to {ages.PensionAt}. "
                + "From then on, the pension is more than this income.";
        }

        if (question.Pension != 0 && ages.PensionAt >= ages.Until)
        {
            yield return $"The plan ends at {ages.Until}, so a pension from {ages.PensionAt} is not counted.";
        }
        else if (question.Pension > 0 && solved.RunsOut)
        {
            var pension = format.ShortMoney(question.Pension);
            yield return plan.EndAge < ages.PensionAt
                ? $"The pot runs out before the pension starts at {ages.PensionAt}."
                : $"After that, the pension of {pension} a month{(question.Inflation == 0 ? "" : " in today's money")} goes on.";
        }

        if (question.Saving != 0 && ages.YearsToSave == 0)
        {
            yield return "You retire now, so the monthly saving is not counted.";
        }

        if (question.Pot < 0 || plan.PotAtRetirement < 0)
        {
            yield return "A pot below zero is a debt, and is charged the same rate as the return.";
        }
    }
}

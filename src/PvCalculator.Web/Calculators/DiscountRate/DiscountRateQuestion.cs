namespace PvCalculator.Web.Calculators;

/// <summary>A way to choose a discount rate, with the visitor's figures for it.</summary>
public interface IRateMethod
{
    Solution<ChosenRate> Choose(Format format);
}

public sealed record DiscountRateQuestion(IRateMethod Method) : IQuestion<DiscountRateQuestion>
{
    internal static readonly ChoiceField<bool> UsesWacc = new("method", "method",
    [
        new(false, "buildup", "Build up from a safe rate"),
        new(true, "wacc", "Cost of capital (WACC)"),
    ]);

    public static Parsed<DiscountRateQuestion> Read(Form form) =>
        from usesWacc in form.Choice(UsesWacc, false)
        from method in usesWacc ? WaccMethod.Read(form) : BuildUpMethod.Read(form)
        select new DiscountRateQuestion(method);
}

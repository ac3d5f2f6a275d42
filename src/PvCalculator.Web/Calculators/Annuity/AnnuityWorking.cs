using static PvCalculator.Web.Calculators.RateWords;

namespace PvCalculator.Web.Calculators;

/// <summary>The steps from an annuity's equation to its unknown.</summary>
internal sealed class AnnuityWorking(AnnuityCase solved)
{
    private readonly Format format = solved.Format;
    private readonly AnnuityQuestion question = solved.Question;
    private readonly AnnuitySolution solution = solved.Solution;

    // Payments run a loan down and build savings up, so their sign in the equation turns.
    private string Plus => question.IsLoan ? "+" : "−";

    private string Minus => question.IsLoan ? "−" : "+";

    private bool HasEndBalance => solved.Future != 0 || solved.Finds(AnnuityPart.FutureValue);

    private WorkingStep RateStep => new($"Rate per {question.Frequency.PeriodNoun()}", RateMath());

    public IEnumerable<WorkingStep> Steps() =>
        (question.FindsRisingTerm ? SearchSteps() : EquationSteps()).Concat(RealValueSteps());

    private IEnumerable<WorkingStep> SearchSteps()
    {
        var (noun, count) = (question.PaymentNoun, (int)solution.Periods!.Value);
        var factor = $"{FactorMath()}{(question.PaysFirst ? " × (1 + i)" : "")}";
        yield return new("The equation", $"FV = (PV {Minus} PMT × A) × (1 + i)^{{n}}, where A = {factor}");
        yield return RateStep;
        for (var made = Math.Max(count - 1, 0); made <= count; made++)
        {
            var term = Term.Periods(made, question.Frequency);
            if (question.Annuity.SolveFutureValue(question.Present, question.Payment, solution.Rate, term) is { HasValue: true } after)
            {
                yield return new($"After {format.Count(made, $"full {noun}")}", $"FV = {format.Money(after.Value.FutureValue!.Value)}");
            }
        }

        var reached = $"{format.Money(question.Future)} or {(question.IsLoan ? "less" : "more")}";
        yield return new($"Number of {noun}s", $"n = {format.Number((decimal)count)}, the first at which FV is {reached}");
    }

    private IEnumerable<WorkingStep> RealValueSteps()
    {
        if (solved is { RealValue: { } real, Question.Inflation: { } inflation })
        {
            var prices = $"(1 + {format.Fraction((double)inflation)}){Raised(format.Precise(solution.Years!.Value))}";
            var future = format.Money(solution.FutureValue!.Value);
            yield return new("In today's money", $"{future} ÷ {prices} = {format.Money(real)}");
        }
    }

    private IEnumerable<WorkingStep> EquationSteps()
    {
        yield return new("The equation", Equation());
        yield return RateStep;
        if (solution.Periods is { } periods)
        {
            yield return new($"Number of {question.PaymentNoun}s", $"n = {PeriodsMath()} = {format.Precise(periods)}");
        }

        if (solution is not { AnnuityFactor: { } annuityFactor, DiscountFactor: { } discountFactor })
        {
            yield break;
        }

        var (annuity, discount) = (format.Precise(annuityFactor), format.Precise(discountFactor));
        if (HasEndBalance)
        {
            yield return new("Discount factor", $"(1 + i)^{{−n}} = {discount}");
        }

        yield return new("Annuity factor", $"A = {FactorMath()}{(question.PaysFirst ? " × (1 + i)" : "")} = {annuity}");
        yield return LastStep(annuity, discount);
    }

    private string Equation()
    {
        var payments = question.IsLoan ? "PMT × A" : "−PMT × A";
        var equation = HasEndBalance ? $"FV × (1 + i)^{{−n}} {Plus} PMT × A" : payments;
        return $"PV = {equation}, where A is today's value of {question.PaymentNoun}s of {format.ShortMoney(1)}";
    }

    private string RateMath()
    {
        var perPayment = format.Precise(solution.PercentPerPayment / 100);
        if (solved.Finds(AnnuityPart.Rate))
        {
            return $"i = {perPayment}, found by searching every rate. That is {format.Rate(solution.Rate)}.";
        }

        var rate = format.Percent(question.Rate.Percent);
        var (perYear, compounding) = (question.Frequency.PerYear(), question.Compounding.PeriodsPerYear);
        var conversion = question.Compounding switch
        {
            { IsContinuous: true } => $"e{Raised($"{rate} ÷ {perYear}")} − 1",
            _ when compounding == perYear => $"{rate} ÷ {perYear}",
            _ => $"(1 + {rate} ÷ {compounding}){Raised($"{compounding} ÷ {perYear}")} − 1",
        };
        return $"i = {conversion} = {perPayment}";
    }

    private string PeriodsMath()
    {
        if (!solved.Finds(AnnuityPart.Term))
        {
            return $"{format.Years(question.Term)} × {question.Frequency.PerYear()}";
        }

        if (solution.PercentPerPayment == 0)
        {
            return question.IsLoan ? "(PV − FV) ÷ PMT" : "(FV − PV) ÷ PMT";
        }

        var payment = question.PaysFirst ? "PMT × (1 + i)" : "PMT";
        return $"ln(({payment} {Minus} FV × i) ÷ ({payment} {Minus} PV × i)) ÷ ln(1 + i)";
    }

    private string FactorMath() => solved switch
    {
        { Question.Rises: true } => $"Σ (1 + {format.Percent(question.Annuity.GrowthPercent)})"
            + "^{full years before payment k} ÷ (1 + i)^{k}",
        { Question.Term.IsForever: true } => "1 ÷ i",
        { Solution.PercentPerPayment: 0 } => "n",
        _ => "(1 − (1 + i)^{−n}) ÷ i",
    };

    private WorkingStep LastStep(string annuity, string discount)
    {
        var (present, payment) = (format.Money(solved.Present), format.Money(solved.Payment));
        var future = format.Money(solved.Future);
        var (payments, end) = ($"{payment} × {annuity}", $"{future} × {discount}");
        var (worthToday, toCover) = (question.IsLoan, HasEnd: solved.Future != 0) switch
        {
            (true, false) => (payments, present),
            (false, false) => ($"−{payments}", $"−{present}"),
            (true, true) => ($"{end} + {payments}", $"({present} − {end})"),
            (false, true) => ($"{end} − {payments}", $"({end} − {present})"),
        };
        return question.Unknown switch
        {
            AnnuityPart.Payment =>
                new(Phrases.Capitalize(question.PaymentNoun), $"PMT = {toCover} ÷ {annuity} = {payment}"),
            AnnuityPart.FutureValue =>
                new("Final balance", $"FV = ({present} {Minus} {payments}) ÷ {discount} = {future}"),
            AnnuityPart.PresentValue => new("Starting balance", $"PV = {worthToday} = {present}"),
            _ => new("Check", $"PV = {worthToday} = {present}"),
        };
    }
}

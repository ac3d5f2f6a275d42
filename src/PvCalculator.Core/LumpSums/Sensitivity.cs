namespace PvCalculator.Core;

/// <summary>How an answer moves as one input does. A row that would pass a limit is left out.</summary>
public static class Sensitivity
{
    /// <summary>The present value of a sum at each of several rates.</summary>
    /// <inheritdoc cref="LumpSum.PresentValue" path="/exception"/>
    public static IReadOnlyList<Scenario<InterestRate, Valuation>> PresentValueByRate(
        FutureSum future, IEnumerable<InterestRate> rates, Term term, int decimals = 2) =>
        Try(rates, rate => LumpSum.PresentValue(future, rate, term, decimals));

    /// <summary>The present value of a sum, were it due after each of several terms.</summary>
    /// <inheritdoc cref="LumpSum.PresentValue" path="/exception"/>
    public static IReadOnlyList<Scenario<Term, Valuation>> PresentValueByTerm(
        FutureSum future, InterestRate rate, IEnumerable<Term> terms, int decimals = 2) =>
        Try(terms, term => LumpSum.PresentValue(future, rate, term, decimals));

    /// <summary>The balance that a sum has grown to after each of several terms.</summary>
    /// <inheritdoc cref="LumpSum.PresentValue" path="/exception"/>
    public static IReadOnlyList<Scenario<Term, Valuation>> FutureValueByTerm(
        decimal presentValue, InterestRate rate, IEnumerable<Term> terms, int decimals = 2) =>
        Try(terms, term => LumpSum.FutureValue(presentValue, rate, term, decimals));

    /// <summary>The rate that each of several prices today would earn.</summary>
    /// <inheritdoc cref="LumpSum.PresentValue" path="/exception"/>
    public static IReadOnlyList<Scenario<decimal, InterestRate>> RateByPrice(
        IEnumerable<decimal> prices, decimal futureValue, Term term, Frequency compounding = Frequency.Annually) =>
        Try(prices, price => LumpSum.ImpliedRate(price, futureValue, term, compounding));

    /// <summary>Any calculation over several inputs, keeping those that have an answer.</summary>
    public static IReadOnlyList<Scenario<TInput, TAnswer>> Try<TInput, TAnswer>(IEnumerable<TInput> inputs, Func<TInput, Outcome<TAnswer>> calculate)
    {
        var rows = new List<Scenario<TInput, TAnswer>>(inputs.TryGetNonEnumeratedCount(out var count) ? count : 0);
        foreach (var input in inputs)
        {
            if (calculate(input) is { HasValue: true } outcome)
            {
                rows.Add(new(input, outcome.Value));
            }
        }

        return rows;
    }
}

/// <summary>One row of a sensitivity table.</summary>
/// <param name="Input">The input that was varied.</param>
/// <param name="Answer">The answer it gives.</param>
public readonly record struct Scenario<TInput, TAnswer>(TInput Input, TAnswer Answer);

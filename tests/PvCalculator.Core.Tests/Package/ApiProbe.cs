using System.Collections;
using System.Reflection;

namespace PvCalculator.Core.Tests.Package;

/// <summary>Calls a public member with seeded arguments, most of them sound and some out of range.</summary>
internal static class ApiProbe
{
    private const int Calls = 400;

    private static readonly DateOnly Day = new(2025, 1, 31);
    private static readonly InterestRate Rate = InterestRate.FromPercent(6, Frequency.Monthly);
    private static readonly PaymentSeries Rents = new(100) { Count = 3 };
    private static readonly PaymentSeries[] OddSeries =
    [
        new(1e16m), new(5) { IsUnknown = true }, new(5) { IsForever = true }, new(5, Day), new(5) { Rise = new(-200) },
    ];

    private static readonly Loan Loan = new(1_200);
    private static readonly Decision Decision = new(new Alternative(Rents), new Alternative(new PaymentSeries(250)));
    private static readonly TimelineValuation Valued = new Timeline(Rents).Value(Rate).Value;
    private static readonly CashFlowSeries Flows = CashFlowSeries.Regular([-100, 60, 60]);
    private static readonly DatedFlow[] DatedFlows = [new(Day, -100), new(Day.AddYears(1), 120)];

    /// <summary>The first of each type is the usual one.</summary>
    private static readonly object[] Samples =
    [
        12m, 500m, 0m, -1m, -200m, 20_000m, 1e16m,
        2, 12, 0, -1, 2_000,
        2L, 2.0, true, false, CancellationToken.None,
        Day, Day.AddYears(3), DateOnly.MinValue, DateOnly.MaxValue,
        Frequency.Monthly, Frequency.Annually, Frequency.Weekly, Frequency.Continuously, Frequencies.Simple,
        (Compounding)Frequency.Monthly, Compounding.Continuous, Compounding.Simple, Compounding.BankDiscount,
        Rate, InterestRate.FromPercent(5, Compounding.Simple), InterestRate.FromPercent(5, Compounding.BankDiscount),
        Term.Years(2), Term.Years(0), Term.Forever,
        new DateSpan(Day, Day.AddYears(1)), new DateSpan(Day, Day),
        Interval.Month, (Moment)Term.Years(1), (Moment)Day, (LoanPoint)1, (LoanPoint)Day,
        new FutureSum(100), new FutureSum(1e16m), new FutureSum(100) { TaxPercent = 200 },
        new Annuity(), new Annuity { GrowthPercent = -200 }, new Annuity { Decimals = 9 },
        new Annuity().SolvePayment(100, 0, Rate, Term.Years(1)).Value,
        Bond.WithCoupons(5, 4), Bond.WithCoupons(5, 4) with { Decimals = 9 }, Bond.WithCoupons(5, 4).PriceAt(5).Value,
        Loan, Loan with { Frequency = Frequency.Weekly }, Loan with { Balloon = 5 }, Loan with { Amount = -1 },
        Loan with { FirstPayment = Day }, Loan with { RateChanges = [new(2, Rate)] }, Loan with { Decimals = 9 },
        Loan with { Frequency = Frequencies.Simple },
        Loan.SolvePayment(Rate, 12).Value, (Loan with { Frequency = Frequency.Weekly }).SolvePayment(Rate, 12).Value,
        new ExtraPayment(5), new ExtraPayment(5, Day), new ExtraPayment(5) { Every = 0 },
        new LoanRateChange(2, Rate), new LoanRateChange(Day, Rate), new CardMinimum(2, 25), new CardMinimum(200, 0),
        new Retirement(1, 1, Rate), new Retirement(9, 1, Rate), new Retirement(0, 1, InterestRate.FromPercent(5, Compounding.Simple)),
        new Retirement(0, 1, Rate).SolveIncome(5, 3).Value,
        Rents, .. OddSeries,
        new Timeline(Rents), new Timeline(), new Timeline(Rents) { RateChanges = [new(Term.Years(1), Rate)] },
        new Timeline(Rents) { ValuedAt = Day }, .. OddSeries.Select(odd => new Timeline(Rents, odd)),
        Decision, new Decision(), .. OddSeries.Select(odd => new Decision(new Alternative(Rents), new Alternative(odd))),
        Decision.Rank(Rate).Value, Decision.Rank(Rate).Value.FindBreakEvens(Frequency.Annually),
        Valued, Valued.Unwinding!, Loan.SolvePayment(Rate, 12).Value.Schedule,
        Flows, CashFlowSeries.Dated(DatedFlows), Flows.FindRatesOfReturn(), Investment.Measure(DatedFlows, null).Value,
        DatedFlows[1], new DatedFlow(Day, -5), DatedFlows, Array.Empty<DatedFlow>(),
        new decimal[] { 5, 6 }, Array.Empty<decimal>(), new[] { 1e16m }, new[] { 5.0 },
        new PeriodicFlow[] { new(0, -5), new(2, 9) }, Array.Empty<PeriodicFlow>(),
        new[] { Rate }, new[] { Term.Years(1) }, new[] { Term.Forever },
    ];

    /// <summary>The kinds of exception that it was seen to throw.</summary>
    public static IEnumerable<Type> ThrownBy(MethodBase member)
    {
        var random = new Random(26);
        var receivers = member.IsStatic || member.IsConstructor ? [null] : Of(member.DeclaringType!);
        var arguments = member.GetParameters().Select(parameter => Of(parameter.ParameterType)).ToList();
        object? Draw(object?[] samples) => samples[random.Next(2) * random.Next(samples.Length)];

        return receivers.Length == 0 || arguments.Exists(samples => samples.Length == 0)
            ? []
            : Enumerable.Range(0, Calls)
                .Select(_ => Call(member, Draw(receivers), [.. arguments.Select(Draw)]))
                .OfType<Type>()
                .Distinct();
    }

    private static object?[] Of(Type type) => Samples.Where(type.IsInstanceOfType).ToArray() switch
    {
        [] when type.IsEnum => [.. Enum.GetValues(type).Cast<object>()],
        [] when type.IsValueType => [Activator.CreateInstance(type)!],
        var some => some,
    };

    private static Type? Call(MethodBase member, object? receiver, object?[] arguments)
    {
        try
        {
            // An init accessor would change the sample for every later call.
            var isSetter = member.Name.StartsWith("set_", StringComparison.Ordinal);
            var copy = typeof(object).GetMethod("MemberwiseClone", BindingFlags.NonPublic | BindingFlags.Instance)!;
            var result = member is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : member.Invoke(isSetter ? copy.Invoke(receiver, null) : receiver, arguments);

            // A sequence that is made as it is read throws only then.
            _ = (result as IEnumerable)?.Cast<object>().Take(2).ToList();
            return null;
        }
        catch (Exception thrown)
        {
            return (thrown is TargetInvocationException ? thrown.InnerException! : thrown).GetType();
        }
    }
}

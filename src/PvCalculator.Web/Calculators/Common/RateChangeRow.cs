namespace PvCalculator.Web.Calculators;

/// <summary>A change of rate, under its row's number in the link.</summary>
/// <typeparam name="TMoment">How its page says when: by a time or date, or by a payment.</typeparam>
public sealed record RateChangeRow<TMoment>(int Number, TMoment From, QuotedRate Rate);

/// <summary>What can be wrong with a list of changes of rate.</summary>
internal static class RateChangeRefusals
{
    public static Refusal WhileSolving(Field newRate) =>
        newRate.Refuse("The rate that is found holds throughout. Remove the changes of rate.");

    /// <summary>Null unless two different rates start together.</summary>
    public static Refusal? Clash<TMoment>(
        IEnumerable<RateChangeRow<TMoment>> changes, Field from, Func<TMoment, object> identity) => changes
        .GroupBy(change => identity(change.From))
        .SelectMany(together => together.Where(change => change.Rate != together.First().Rate))
        .Select(change => from.In(change.Number).Refuse("Two rates start at this moment. Remove one."))
        .FirstOrDefault();
}

using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Calculators;

/// <summary>What can be wrong with a list of changes of rate.</summary>
internal static class NewRateRefusals
{
    public static Refusal WhileSolving(Field newRate) =>
        newRate.Refuse("The rate that is found holds throughout. Remove the changes of rate.");

    /// <summary>Null unless two different rates start together.</summary>
    public static Refusal? Clash<TMoment>(IEnumerable<(Field Field, TMoment From, QuotedRate Rate)> changes) => changes
        .GroupBy(change => change.From)
        .SelectMany(together => together.Where(change => change.Rate != together.First().Rate))
        .Select(change => change.Field.Refuse("Two rates start at this moment. Remove one."))
        .FirstOrDefault();
}

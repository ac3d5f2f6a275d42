using PvCalculator.Text;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Reports;

/// <summary>One line of two answers side by side.</summary>
/// <param name="Difference">This one less the kept one; empty for an input, or for figures that mean unlike
/// things.</param>
public sealed record ContrastLine(string Label, string This, string Kept, string Difference = "");

/// <summary>How an answer differs from the one that is kept beside it.</summary>
public sealed class Contrast(Answer answer, Report report, Report kept)
{
    private const string Absent = "–";

    private readonly Format format = answer.Format;

    /// <summary>This one less the kept one, for each number that both have.</summary>
    public IEnumerable<Named<Value>> Differences =>
        from result in report.Results
        join other in kept.Results on result.Name equals other.Name
        let difference = result.Item.Value.Minus(other.Item.Value)
        where !difference.IsNone
        select new Named<Value>(result.Name, difference);

    /// <summary>The inputs that differ.</summary>
    public IReadOnlyList<ContrastLine> Inputs => field ??= [.. DifferingFlows(), .. DifferingInputs()];

    public IReadOnlyList<ContrastLine> Results => field ??=
    [
        .. from name in report.Results.Concat(kept.Results).Select(result => result.Name).Distinct()
           let pair = (This: Find(report, name), Kept: Find(kept, name))
           where pair.This is { Value.IsNone: false } || pair.Kept is { Value.IsNone: false }
           select Line(pair.This, pair.Kept),
    ];

    public string Sentence
    {
        get
        {
            if (answer.AsKept is { } own && own == answer.Kept!.AsKept)
            {
                return "This answer is kept. Change any figure to compare.";
            }

            var names = answer.Calculator.DecidingResults.Append(report.Results[0].Name);
            var main = kept.Results[0].Item;
            return names.Select(Worded).FirstOrDefault(words => words is not null)
                ?? $"The kept answer is “{main.Label}: {main.Value.Show(format)}”.";
        }
    }

    public static Contrast? Of(Answer answer) =>
        answer is { Report: { } report, Kept.Report: { } kept } ? new(answer, report, kept) : null;

    private static Result? Find(Report within, string name) =>
        within.Results.FirstOrDefault(result => result.Name == name).Item;

    private static Dictionary<string, string> AssumptionsOf(Report of) => of.Explain().Assumptions
        .GroupBy(assumption => assumption.Label, assumption => assumption.Text)
        .ToDictionary(alike => alike.Key, alike => string.Join("; ", alike));

    /// <summary>Null unless the result means the same in both answers.</summary>
    private string? Worded(string name)
    {
        if ((Find(report, name), Find(kept, name)) is not ({ } result, { } other)
            || DifferenceOf(result, other) is not { } gap)
        {
            return null;
        }

        var (figure, way) = (other.Value.Show(format), gap.Sign > 0 ? "more" : "less");
        return gap.Sign == 0
            ? $"{result.Label}: the same as in the kept answer."
            : $"{result.Label}: {Size(gap)} {way} than the kept answer's {figure}.";
    }

    private static Value? DifferenceOf(Result result, Result other)
    {
        var gap = result.Value.AsShown().Minus(other.Value.AsShown()).AsShown();
        return AreAlike(result, other) && !gap.IsNone ? gap : null;
    }

    private static bool AreAlike(Result one, Result other) => (one.Basis ?? one.Label) == (other.Basis ?? other.Label);

    private static string Named(Result result) =>
        result.Hint is null ? result.Label : $"{result.Label} ({result.Hint})";

    private string Size(Value gap)
    {
        var size = gap.Size.Show(format).TrimEnd('%', '\u00a0');
        return gap.IsPercent ? $"{size} {(size == "1" ? "point" : "points")}" : size;
    }

    private ContrastLine Line(Result? result, Result? other)
    {
        var named = (result ?? other)!;
        var keptText = other is null ? Absent
            : AreAlike(named, other) ? other.Value.Show(format)
            : $"{Named(other)}: {other.Value.Show(format)}";
        var difference = result is not null && other is not null && DifferenceOf(result, other) is { } gap
            ? gap.Sign == 0 ? "none" : (gap.Sign > 0 ? "+" : "-") + Size(gap)
            : "";
        return new(Named(named), result?.Value.Show(format) ?? Absent, keptText, difference);
    }

    // Assumptions only sum a table of flows up, and two tables can differ with the same sums.
    private ContrastLine[] DifferingFlows()
    {
        static string? FlowsOf(Answer of) =>
            of.Findings.Parameters.FirstOrDefault(read => read.Name == FlowFields.Flows.Name)?.Text;
        static string OnlyIn(string flows, string other)
        {
            var others = other.Split('\n');
            var lines = flows.Split('\n').Where((line, place) => line != others.ElementAtOrDefault(place)).ToList();
            return lines.Count > 0 ? Phrases.Shorten(string.Join("; ", lines), mostCharacters: 80) : Absent;
        }

        return (FlowsOf(answer), FlowsOf(answer.Kept!)) is ({ } ours, { } theirs) && ours != theirs
            ? [new("Flows that differ", OnlyIn(ours, theirs), OnlyIn(theirs, ours))]
            : [];
    }

    private IEnumerable<ContrastLine> DifferingInputs()
    {
        var (ours, theirs) = (AssumptionsOf(report), AssumptionsOf(kept));
        return
            from label in ours.Keys.Union(theirs.Keys)
            let line =
                new ContrastLine(label, ours.GetValueOrDefault(label, Absent), theirs.GetValueOrDefault(label, Absent))
            where line.This != line.Kept
            select line;
    }
}

using System.Collections.Concurrent;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Tests;

/// <summary>
/// Ordinary questions that have an answer, for any calculator. Seeded walks start at its example and change one
/// input at a time, until each has had every usual entry. A new calculator or input needs nothing added here.
/// </summary>
internal static class SeededQuestions
{
    private const int StepsInWalk = 12;
    private const int MostRepairs = 12;

    private static readonly string[] Dates = ["2025-01-31", "2025-03-15", "2026-01-01", "2031-06-30"];

    private static readonly string[] Flows =
    [
        "-1000\n600\n700",
        "-100\n230\n-132",
        "2021-01-01,-1000\n2022-06-30,-500\n2023-01-01,300",
        "2021-01-01,-1000\n2022-01-01,2300\n2023-01-01,-1320",
    ];

    private static readonly ConcurrentDictionary<PageDefinition, IReadOnlyList<Answer>> Made = new();

    public static IReadOnlyList<Answer> Of(PageDefinition page) =>
        Made.GetOrAdd(page, _ => [.. Walk(page).DistinctBy(answer => answer.Query)]);

    /// <summary>
    /// The example under each choice. Some inputs count only under one, which the walks may not have kept for long.
    /// Each is tried a few times, since the entries that repair it are drawn.
    /// </summary>
    public static IEnumerable<Answer> UnderEachChoice(PageDefinition page)
    {
        var (random, example) = (new Random(20), AsInForm(page.Answer(Entries.Parse(page.Example))));
        return
            from list in page.InputFields.OfType<ChoiceField>()
            from choice in list.Choices
            from attempt in Enumerable.Range(0, 4)
            let answer = Repaired(example.With(list.Name, choice.Key), page, random)
            where answer is not null
            select answer;
    }

    /// <summary>A form's inputs, with a second row in each list. The reading controls belong to a table's review.</summary>
    public static Field[] InputsOf(PageDefinition page) =>
    [
        .. page.InputFields.Except(ReadingFields.All),
        .. page.RowLists.SelectMany(list => list.Columns.Select(column => column.In(2))),
    ];

    public static string[] EntriesFor(Field field) => field switch
    {
        ChoiceField list => [.. list.Choices.Select(choice => choice.Key)],
        { Kind: FieldKind.Amount } => [field.Sample, "5", "250", "1500.50", "12k", "180000"],
        { Kind: FieldKind.Percent } => [field.Sample, "0", "2.5", "4.19", "11"],
        { Kind: FieldKind.Term } => [field.Sample, "2", "10", "25", "88", "18 months", "forever"],
        { Kind: FieldKind.Age } => [field.Sample, "55", "66", "70", "95"],
        { Kind: FieldKind.Month } => [field.Sample, "March 2031", "2033-11-15"],
        { Kind: FieldKind.Date } => Dates,
        { Kind: FieldKind.Moment } => ["1", "13", "18 months", .. Dates],
        { Kind: FieldKind.Count } => ["1", "6", "24", "300", "forever"],
        { Kind: FieldKind.Number } => ["92.25", "104"],
        _ when field == FlowFields.Flows => Flows,
        _ => [field.Sample, "quarter", "30 days"],
    };

    /// <summary>The question with each other entry in one input that leaves it an answer.</summary>
    public static IEnumerable<Answer> With(Field field, Answer answer) => EntriesFor(field)
        .Select(entry => answer.Page.Answer(AsInForm(answer).With(field.Name, entry)))
        .Where(changed => changed.Report is not null);

    /// <summary>The entries with the figure that was found, so that another can be chosen as the unknown.</summary>
    private static Entries AsInForm(Answer answer) => answer.Findings.Refills
        .Aggregate(answer.Entries, (filled, refill) => filled.With(refill.Field, refill.Text()));

    private static IEnumerable<Answer> Walk(PageDefinition page)
    {
        var random = new Random(18);
        var steps = InputsOf(page).SelectMany(EntriesFor, (field, entry) => (field.Name, entry)).ToArray();
        random.Shuffle(steps);
        foreach (var walk in steps.Chunk(StepsInWalk))
        {
            var answer = page.Answer(Entries.Parse(page.Example));
            foreach (var (name, entry) in walk)
            {
                yield return answer = Repaired(AsInForm(answer).With(name, entry), page, random) ?? answer;
            }
        }
    }

    /// <summary>Changes each input that is refused, as the dates are once "between two dates" is chosen.</summary>
    private static Answer? Repaired(Entries entries, PageDefinition page, Random random)
    {
        for (var repair = 0; repair <= MostRepairs; repair++)
        {
            var answer = page.Answer(entries);
            if (answer.Report is not null)
            {
                return answer;
            }

            var refused = page.FieldNamed(answer.Refusals.First().Field)!;
            entries = entries.With(refused.Name, random.GetItems(EntriesFor(refused), 1)[0]);
        }

        return null;
    }
}

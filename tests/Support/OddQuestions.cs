using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Support;

/// <summary>Seeded addresses with odd values: empty, huge, tiny, at each limit, markup, control characters.</summary>
public static class OddQuestions
{
    private const int QuestionsAtLimits = 700;

    private static readonly string[] NumbersAtLimits =
    [
        "0", "-0", "1", "-1", "0.5", "2", "12", "100", "-100",
        "-99.9999999999999999999999", "99.9999999999999999999999", "-1199.99", "-36499", "10000",
        "1000", "999.999", "365000",
        "1e15", "-1e15", "999999999999999.995",
        "1e-28", "-1e-28", "0.0000001", "0.004",
    ];

    private static readonly string[] DatesAtLimits = ["1000-01-01", "2024-02-29", "2024-03-01", "9999-12-31"];

    private static readonly string[] Limits = [.. NumbersAtLimits, "forever"];

    private static readonly string[] PastLimits =
        ["1e16", "1e400", "79228162514264337593543950335", "-7.9e28", "1e-400", "NaN", "Infinity", new('9', 3_000)];

    private static readonly string[] Characters =
        ["", " ", "\0", "\u0007\r\n", "\u202e5", "\uffff", "😀", "^{", "5 ^{x", "{0}", "%"];

    private static readonly string[] Markup =
        ["\"><x-injected>", "'><x-injected>", "</textarea></select><x-injected>", "\" x-injected=\"", "' x-injected='"];

    private static readonly string[] OtherParameters =
        ["currency", "locale", "tables", "year", "handler", "add", "remove", "versus"];

    /// <summary>The example, with each input in turn made odd.</summary>
    public static IEnumerable<string> OneValueAtATime(PageDefinition page)
    {
        var example = QueryHelpers.ParseQuery(page.Example).Select(entry => (entry.Key, entry.Value.ToString()));
        foreach (var name in page.InputFields.Select(field => field.Name).Concat(OtherParameters))
        {
            var others = example.Where(entry => entry.Key != name).ToList();
            foreach (var odd in Limits.Concat(PastLimits).Concat(Characters).Concat(Markup))
            {
                yield return Address(page, [.. others, (name, odd)]);
            }

            yield return Address(page, [.. others, (name, "1"), (name, "<x-injected>")]);
        }
    }

    public static IEnumerable<string> LimitsEverywhere(PageDefinition page)
    {
        if (page.RowLists.Count > 0 || page is ShortForm || page.Slug is "bond" or "retirement")
        {
            return FewLimitsAtOnce(page);
        }

        var random = new Random(13);
        string OneOf(params string[] items) => random.GetItems(items, 1)[0];
        bool IsInExample(Field field) => page.Example.Contains(field.Name + "=");
        string Draw(Field field) => field switch
        {
            ChoiceField list => OneOf([.. list.Choices.Select(choice => choice.Key)]),
            { Name: "flows" } => Flows(random, areDated: page.Slug == "returns" || random.Next(4) == 0),
            { Kind: FieldKind.Date } => OneOf([.. DatesAtLimits, "9999-12-31", ""]),
            { Kind: FieldKind.Text } => "",
            _ when random.Next(3) == 0 => field.Sample,
            _ when !IsInExample(field) && random.Next(2) == 0 => "",
            _ => OneOf(Limits),
        };

        return Enumerable.Range(0, QuestionsAtLimits).Select(_ => Address(page,
        [
            .. page.InputFields.Select(field => (field.Name, Draw(field))),
            ("currency", OneOf("USD", "JPY", "CLF")),
        ]));
    }

    // These pages have so many rules between their fields that a limit in each would nearly always be refused.
    private static IEnumerable<string> FewLimitsAtOnce(PageDefinition page)
    {
        var random = new Random(13);
        T OneOf<T>(params T[] items) => random.GetItems(items, 1)[0];
        var secondRows = page.RowLists.SelectMany(list => list.Columns.Select(column => column.In(2)));
        Field[] fields = [.. page.InputFields, .. secondRows];
        string Draw(Field field, bool hasDates) => field switch
        {
            ChoiceField list => OneOf([.. list.Choices.Select(choice => choice.Key)]),
            { Kind: FieldKind.Date or FieldKind.Month } => OneOf(DatesAtLimits),
            { Kind: FieldKind.Age } => OneOf("0", "1", "66", "119", "120"),
            { Kind: FieldKind.Moment } when hasDates => OneOf(DatesAtLimits),
            _ when random.Next(3) == 0 => field.Sample,
            { Kind: FieldKind.Count } => OneOf("1", "2", "1000", "9000", "forever"),
            { Kind: FieldKind.Text } => OneOf("day", "week", "13 months", "1000 years"),
            _ => OneOf([.. NumbersAtLimits, "?"]),
        };

        for (var run = 0; run < QuestionsAtLimits; run++)
        {
            var entries = QueryHelpers.ParseQuery(page.Example)
                .ToDictionary(one => one.Key, one => $"{one.Value}");
            var hasDates = random.Next(4) == 0;
            var dated = fields.Where(field => hasDates && field.Name is "at1" or "at2" or "start");
            foreach (var field in random.GetItems(fields, page is Calculator ? 4 : 3).Concat(dated))
            {
                entries[field.Name] = Draw(field, hasDates);
                foreach (var needed in StartOfRow(page, field))
                {
                    entries.TryAdd(needed.Name, needed.Sample);
                }
            }

            entries["currency"] = OneOf("USD", "JPY", "CLF");
            yield return Address(page, [.. entries.Select(entry => (entry.Key, entry.Value))]);
        }
    }

    /// <summary>The first two fields of the row that a field is in, without which the row would be refused.</summary>
    private static IEnumerable<Field> StartOfRow(PageDefinition page, Field field) =>
        from list in page.RowLists
        where list.RowOf(field.Name) is not null
        from column in list.Columns.Take(2)
        select column.In(list.RowOf(field.Name)!.Value);

    private static string Flows(Random random, bool areDated)
    {
        var amounts = random.GetItems(NumbersAtLimits, random.Next(1, areDated ? 6 : 30));
        string When() => areDated ? random.GetItems(DatesAtLimits, 1)[0] + "\t" : "";
        return string.Join('\n', amounts.Select(amount => When() + amount));
    }

    private static string Address(PageDefinition page, (string Name, string Value)[] entries)
    {
        var pairs = entries.Select(entry => $"{entry.Name}={Uri.EscapeDataString(entry.Value)}");
        return $"{page.Slug}?{string.Join('&', pairs)}";
    }
}

using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Calculators;

namespace PvCalculator.Hosting.Tests;

/// <summary>The workbooks, worked out afresh by LibreOffice Calc, give the site's answers.</summary>
[Collection(nameof(OnOneServer))]
public class WorkbookTests(ServerFixture site)
{
    private const int Rounds = 2;
    private const string Dates = "termUnit=dates&start=2026-01-01&end=2030-01-01&dayCount=30/360";
    private const string Pension = "compare?offer1=a&amount1=300000&offer2=b&amount2=2000&every2=month&count2=forever";
    private const string Share = "timeline?amount1=-15000&amount2=4000&at2=1&count2=forever&rise2=3";

    private static readonly (string Question, string Input, string Figure, string Result)[] FarChanges =
    [
        ("loan?solve=rate&amount=300000&term=30&payment=1800", "amount", "150000", "nominalRate"),
        ("annuity?solve=rate&pv=100000&term=30&payment=600", "payment", "1200", "nominalRate"),
        ("annuity?solve=rate&kind=savings&fv=300000&term=30&payment=600", "payment", "100", "nominalRate"),
        ("annuity?solve=rate&pv=100000&term=forever&payment=600&growth=2", "growth", "12%", "nominalRate"),
        ("bond?coupon=5&solve=yield&price=98&term=30", "price", "35", "yield"),
        ("returns?flows=2021-03-01,-100%0A2022-07-15,-50&value=175&valueDate=2025-03-01", "value", "1", "irr"),
        ($"{Pension}&rate=5", "amount1", "700000", "breakEvenRates"),
        ($"{Share}&solve=rate", "amount1", "-40000", "nominalRate"),
        ($"{Share}&solve=rate", "rise2", "40%", "nominalRate"),

        // The site refuses each of these.
        ($"{Pension}&rise2=2&rate=5", "rate", "1.5%", "advantage"),
        ($"{Share}&rate=8", "rate", "2%", "value"),
        ("annuity?solve=pv&payment=100&rate=6&term=forever&growth=2", "growth", "8%", "presentValue"),
        ("annuity?solve=term&kind=savings&pv=1000&fv=5000&payment=100&rate=5", "pv", "9000", "periods"),
        ("time?pv=100&fv=250&rate=5", "rate", "-5%", "years"),
        ($"present-value?fv=1000&rate=8&{Dates}", "start", "2033-01-01", "presentValue"),
    ];

    private static readonly string[] Examples = [.. Catalog.All.Select(one => $"{one.Slug}?{one.Example}")];

    [FactWith("soffice")]
    public async Task Every_formula_gives_the_value_that_is_saved_with_it()
    {
        var downloads = await DownloadAsync(seed: 15);
        var unchanged = new Dictionary<int, double>();
        var worked = await LibreOffice.RecalculateAsync(downloads.ConvertAll(one => Xlsx.Edited(one.File, unchanged)));

        var misses = downloads.Zip(worked).SelectMany(pair => Misses(pair.First, Xlsx.Values(pair.Second)).Take(1));
        string.Join('\n', misses).Should().BeEmpty();
    }

    [FactWith("soffice")]
    public async Task With_its_inputs_changed_a_workbook_gives_the_site_s_answer_for_those()
    {
        var changes = (await DownloadAsync(seed: 16)).ConvertAll(download => new Change(download));
        var worked = await LibreOffice.RecalculateAsync(changes.ConvertAll(change => change.File));

        List<string> misses = [], followed = [];
        foreach (var (change, file) in changes.Zip(worked))
        {
            using var response = await site.Client.GetAsync($"/api/{change.Question}");
            if (JsonNode.Parse(await response.Content.ReadAsStringAsync())!["results"] is JsonObject results)
            {
                var live = change.LiveResults(Xlsx.Values(file).GetAt(0).Value)
                    .Where(one => results.ContainsKey(one.Name)).ToList();
                var wrong = live.Where(one => !Agrees(one.Value, results[one.Name]));
                misses.AddRange(wrong.Select(one => $"{change.Question}: {one} for {results[one.Name]}"));
                followed.AddRange(
                    live.Where(one => one.HasMoved && one.Name == results.First().Key).Select(_ => change.Slug));
            }
        }

        string.Join('\n', misses).Should().BeEmpty();
        followed.Distinct().Should().BeEquivalentTo(Catalog.All.Select(calculator => calculator.Slug));
    }

    [FactWith("soffice")]
    public async Task Far_from_its_own_answer_a_workbook_gives_the_site_s_or_an_error_where_that_has_none()
    {
        var files = new List<byte[]>();
        foreach (var (question, input, figure, _) in FarChanges)
        {
            var file = await site.Client.GetByteArrayAsync($"/api/{question.Replace("?", ".xlsx?")}");
            var row = Xlsx.Values(file).GetAt(0).Value.FindIndex(cells => Equals(cells.ElementAtOrDefault(2), input));
            files.Add(Xlsx.Edited(file, new Dictionary<int, double> { [row] = InCell(figure) }));
        }

        foreach (var (change, file) in FarChanges.Zip(await LibreOffice.RecalculateAsync(files)))
        {
            var asked = Regex.Replace(change.Question, $"(?<=[?&]{change.Input}=)[^&]*", change.Figure.TrimEnd('%'));
            using var response = await site.Client.GetAsync($"/api/{asked}");
            var result = JsonNode.Parse(await response.Content.ReadAsStringAsync())!["results"]?[change.Result];
            var cell = Xlsx.Values(file)
                .GetAt(0).Value.First(row => Equals(row.ElementAtOrDefault(2), change.Result))[1];

            (result is null ? cell is not double : Agrees(cell, result)).Should().BeTrue($"{asked} gave {cell}");
        }
    }

    private static double InCell(string figure) =>
        DateTime.TryParseExact(figure, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date)
            ? date.ToOADate()
            : double.Parse(figure.TrimEnd('%'), CultureInfo.InvariantCulture) / (figure.EndsWith('%') ? 100 : 1);

    private static IEnumerable<string> Misses(Download download, OrderedDictionary<string, List<object?[]>> worked) =>
        from sheet in Xlsx.Values(download.File)
        from row in sheet.Value.Index()
        from cell in row.Item.Index()
        let found = worked[sheet.Key].ElementAtOrDefault(row.Index)?.ElementAtOrDefault(cell.Index)
        where !IsAsSaved(found, cell.Item)
        select $"{download.Question}: {sheet.Key} R{row.Index + 1}C{cell.Index + 1} is {found}, not {cell.Item}";

    // Some columns of money are carried unrounded, and saved as they are shown.
    private static bool IsAsSaved(object? found, object? saved) => (found, saved) is (double number, double shown)
        ? IsNear(number, shown, allowed: shown == Math.Round(shown, 2) ? 0.00501 : 0)
        : Equals(found, saved);

    private static bool IsNear(double found, double expected, double allowed = 0) =>
        Math.Abs(found - expected) <= allowed + 1e-8 + (1e-11 * Math.Abs(expected));

    // A workbook has rates as fractions, and one row for each of a list of them.
    private static bool Agrees(object? cell, JsonNode? result) => (cell, result) switch
    {
        (_, JsonArray list) => list.Count == 0 || list.Any(item => Agrees(cell, item)),
        (double number, JsonValue value) => IsNear(number, (double)value) || IsNear(100 * number, (double)value, 1e-6),
        (DateTime date, JsonValue value) => $"{date:yyyy-MM-dd}" == (string?)value,
        (string text, JsonValue value) => text == value.ToString(),
        _ => result is null && cell is "none" or null,
    };

    private async Task<List<Download>> DownloadAsync(int seed)
    {
        List<Download> downloads = [];
        foreach (var question in Examples.Concat(new FormulaQuestions(seed).DrawForWorkbooks(Rounds)))
        {
            using var response = await site.Client.GetAsync($"/api/{question.Replace("?", ".xlsx?")}");
            response.StatusCode.Should().BeOneOf([HttpStatusCode.OK, HttpStatusCode.BadRequest], question);
            if (response.IsSuccessStatusCode)
            {
                var link = (string)JsonNode.Parse(await site.Client.GetStringAsync($"/api/{question}"))!["link"]!;
                downloads.Add(new(link[1..], await response.Content.ReadAsByteArrayAsync()));
            }
        }

        return downloads;
    }

    private sealed record Download(string Question, byte[] File);

    /// <summary>A workbook with every input changed that it says can be, and the question that it then asks.</summary>
    private sealed class Change
    {
        private readonly List<object?[]> rows;

        public Change(Download download)
        {
            rows = Xlsx.Values(download.File).GetAt(0).Value;
            Slug = download.Question.Split('?')[0];
            var calculator = Catalog.All.Single(one => one.Slug == Slug);
            var query = QueryHelpers.ParseQuery(download.Question[Slug.Length..]);
            var numbers = new Dictionary<int, double>();
            foreach (var (row, cells) in Section("Inputs").Where(line => line.Item[3] is null))
            {
                var name = (string)cells[2]!;
                var isAmountRise = $"{query.GetValueOrDefault(name.Replace("rise", "riseKind"))}".StartsWith(
                    "amount", StringComparison.Ordinal);
                var isPercent = calculator.FieldNamed(name)!.Kind == Web.Forms.FieldKind.Percent
                    || (name.StartsWith("rise", StringComparison.Ordinal) && !isAmountRise);
                (numbers[row], query[name]) = Changed(cells[1], isPercent, row);
            }

            (File, Question) = (Xlsx.Edited(download.File, numbers), QueryHelpers.AddQueryString(Slug, query));
        }

        public string Slug { get; }

        public byte[] File { get; }

        public string Question { get; }

        public IEnumerable<(string Name, object? Value, bool HasMoved)> LiveResults(List<object?[]> worked) =>
            from line in Section("Results")
            where $"{line.Item[3]}" is var remark && !remark.StartsWith("Fixed", StringComparison.Ordinal)
            select ((string)line.Item[2]!, worked[line.Index][1], !Equals(worked[line.Index][1], line.Item[1]));

        private static (double Cell, string Text) Changed(object? cell, bool isPercent, int row)
        {
            if (cell is DateTime date)
            {
                return (date.AddDays(3 * row).ToOADate(), $"{date.AddDays(3 * row):yyyy-MM-dd}");
            }

            var (given, scale) = ((decimal)(double)cell!, isPercent ? 100 : 1);
            var changed = given == 0 ? 0.25m : Math.Round(given * scale * (1.01m + (row / 300m)), 2);
            return ((double)(changed / scale), changed.ToString(CultureInfo.InvariantCulture));
        }

        private IEnumerable<(int Index, object?[] Item)> Section(string title) =>
            rows.Index().SkipWhile(row => !Equals(row.Item[0], title)).Skip(1)
                .TakeWhile(row => row.Item[0] is not null);
    }
}

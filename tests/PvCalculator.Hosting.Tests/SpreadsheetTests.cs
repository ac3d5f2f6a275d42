using System.Security;
using System.Text.Json.Nodes;

namespace PvCalculator.Hosting.Tests;

/// <summary>The formulas that the pages offer, evaluated by LibreOffice Calc, give the pages' answers.</summary>
public class SpreadsheetTests
{
    private static readonly string[] Frequencies = ["annually", "semiannually", "quarterly", "monthly", "biweekly", "weekly"];
    private static readonly string[] Compoundings = [.. Frequencies, "daily", "continuously", ""];

    [FactWith("soffice")]
    public async Task Every_kind_of_formula_gives_its_pages_answer()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        var cases = new List<(string Question, string Formula, double Answer, double Within)>();
        foreach (var question in Questions(new(14)))
        {
            if (JsonNode.Parse(await (await client.GetAsync($"/api/{question}")).Content.ReadAsStringAsync()) is JsonObject reply && (string?)reply["formula"] is { } formula)
            {
                var (name, value) = reply["results"]!.AsObject().First();
                var answer = (double)value! / (name.EndsWith("Rate", StringComparison.Ordinal) ? 100 : 1);
                var isMoney = !name.EndsWith("Rate", StringComparison.Ordinal) && name is not ("years" or "periods");
                cases.Add((question, formula, answer, (isMoney ? 0.00501 : 1e-10) + (1e-9 * Math.Abs(answer))));
            }
        }

        cases.Should().HaveCountGreaterThan(1_000);
        var values = await EvaluateAsync(cases.Select(entry => entry.Formula));
        values.Should().HaveSameCount(cases);
        var misses = cases.Zip(values).Where(pair => !(Math.Abs(ValueOf(pair.Second) - pair.First.Answer) <= pair.First.Within));
        string.Join('\n', misses.Select(pair => $"{pair.First} gave {pair.Second}")).Should().BeEmpty();
    }

    private static double ValueOf(string cell) =>
        double.TryParse(cell.TrimEnd('%'), CultureInfo.InvariantCulture, out var value) ? value / (cell.EndsWith('%') ? 100 : 1) : double.NaN;

    private static IEnumerable<string> Questions(Random random)
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Number(int from, int to) => (random.Next(from * 100, to * 100) / 100m).ToString(CultureInfo.InvariantCulture);
        string Rate() => Pick($"rate={Number(-5, 20)}", $"rate={Number(0, 2)}&rateUnit=month", "rate=0.03&rateUnit=day", "rate=0") + $"&compounding={Pick(Compoundings)}";
        string Term() => Pick($"term={Number(1, 30)}", $"term={random.Next(1, 300)}&termUnit=months", $"term={random.Next(30, 5_000)}&termUnit=days");
        string Maybe(string name, int from, int to) => Pick("", $"&{name}={Number(from, to)}");

        for (var run = 0; run < 70; run++)
        {
            yield return $"present-value?fv={Number(-9_000, 90_000)}&{Rate()}&{Term()}{Maybe("inflation", -2, 8)}{Maybe("tax", 0, 50)}{Maybe("fees", -50, 500)}";
            yield return $"interest-rate?pv={Number(1_000, 9_000)}&fv={Number(1_000, 20_000)}&{Term()}&compounding={Pick(Compoundings)}";
            yield return $"future-value?pv={Number(-9_000, 90_000)}&{Rate()}&{Term()}";
            yield return $"time?pv={Number(1_000, 9_000)}&fv={Number(1_000, 50_000)}&{Rate()}";
            yield return $"effective-rate?{Rate()}&to={Pick(Compoundings)}";
            yield return $"inflation?amount={Number(-900, 90_000)}&inflation={Number(-3, 12)}&{Term()}";
            yield return $"discount-rate?riskFree={Number(-1, 6)}{Maybe("inflation", -1, 5)}{Maybe("premium", -1, 9)}{Maybe("defaultRisk", 0, 9)}";
            yield return $"discount-rate?method=wacc&equity={Number(1, 900)}&debt={Number(0, 900)}&costOfEquity={Number(2, 20)}&costOfDebt={Number(-1, 9)}{Maybe("tax", 0, 40)}";
            yield return $"npv?rate={Number(-5, 20)}&frequency={Pick(Frequencies)}&flows={Number(-9_000, 0)};{Number(-900, 9_000)};0;{Number(0, 9_000)}";
            yield return $"npv?rate={Number(-5, 20)}&flows=2024-0{random.Next(1, 10)}-11,{Number(0, 9_000)}%0A2021-03-04,{Number(-9_000, 0)}%0A2026-12-31,{Number(-900, 900)}";
            yield return $"npv?rate={Number(-5, 20)}&frequency={Pick(Frequencies)}&flows=2025;{Number(-9_000, 0)}%0A2029;{Number(0, 9_000)}";
            foreach (var unknown in (string[])["payment", "pv", "fv", "rate", "term"])
            {
                var payments = $"annuity?solve={unknown}&frequency={Pick(Frequencies)}&compounding={Pick(Compoundings)}&timing={Pick("end", "begin")}&rate={Pick("0", Number(-2, 12), Number(4, 9))}&payment={Number(300, 900)}";
                yield return $"{payments}&kind=loan&pv={Number(4_000, 30_000)}{Maybe("fv", 0, 3_000)}&{Pick(Term(), "term=forever")}{Maybe("growth", -2, 3)}";
                yield return $"{payments}&kind=savings{Maybe("pv", 0, 3_000)}&fv={Number(30_000, 200_000)}&term={random.Next(2, 25) * 6}&termUnit=months{Maybe("growth", -2, 3)}";
            }
        }
    }

    // The formulas go in as an xlsx file has them, which is as a visitor would paste them into Excel.
    private static async Task<string[]> EvaluateAsync(IEnumerable<string> formulas)
    {
        var folder = Directory.CreateTempSubdirectory("pvcalc-calc-");
        try
        {
            var rows = formulas.Select(formula => Workbook.Row($"<c><f>{SecurityElement.Escape(formula[1..])}</f></c>"));
            await File.WriteAllBytesAsync($"{folder}/formulas.xlsx", Workbook.Of(rows));
            var (_, output) = await Programs.RunAsync(
                Programs.Require("soffice"), $"-env:UserInstallation={new Uri($"{folder}/profile")}", "--headless",
                "--convert-to", "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,false,true,false", "--outdir", $"{folder}", $"{folder}/formulas.xlsx");
            File.Exists($"{folder}/formulas.csv").Should().BeTrue(output);
            return await File.ReadAllLinesAsync($"{folder}/formulas.csv");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

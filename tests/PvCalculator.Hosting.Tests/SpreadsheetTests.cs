using System.Text.Json.Nodes;

namespace PvCalculator.Hosting.Tests;

/// <summary>The formulas that the pages offer, evaluated by LibreOffice Calc, give the pages' answers.</summary>
[Collection(nameof(OnOneServer))]
public class SpreadsheetTests(ServerFixture site)
{
    [FactWith("soffice")]
    public async Task Every_kind_of_formula_gives_its_pages_answer()
    {
        var offers = new List<Offer>();
        foreach (var question in new FormulaQuestions(seed: 14).Draw(rounds: 70))
        {
            if (await AskAsync(question) is { } offer)
            {
                offers.Add(offer);
            }
        }

        offers.Should().HaveCountGreaterThan(1_000);
        var cells = await LibreOffice.EvaluateAsync(offers.Select(offer => offer.Formula));
        cells.Should().HaveSameCount(offers);

        var misses =
            from pair in offers.Zip(cells, (offer, cell) => (Offer: offer, Cell: cell))
            where !pair.Offer.IsMetBy(LibreOffice.ValueOf(pair.Cell))
            select $"{pair.Offer} gave {pair.Cell}";
        string.Join('\n', misses).Should().BeEmpty();
    }

    private async Task<Offer?> AskAsync(string question)
    {
        using var response = await site.Client.GetAsync($"/api/{question}");
        var reply = JsonNode.Parse(await response.Content.ReadAsStringAsync()) as JsonObject;
        if ((string?)reply?["formula"] is not { } formula)
        {
            return null;
        }

        var (name, value) = reply["results"]!.AsObject().First();
        var isPercent = name.EndsWith("Rate", StringComparison.Ordinal) || name is "yearlyReturn" or "yield";
        var isNumber = name is "years" or "periods" or "price";
        var answer = isPercent ? (double)value! / 100 : (double)value!;
        return new(question, formula, answer, IsMoney: !isPercent && !isNumber);
    }

    /// <summary>A formula, and the first result of the page that offers it.</summary>
    private sealed record Offer(string Question, string Formula, double Answer, bool IsMoney)
    {
        private const double JustOverHalfACent = 0.00501;
        private const double AbsoluteError = 1e-10;
        private const double RelativeError = 1e-9;

        public bool IsMetBy(double value)
        {
            var allowed = (IsMoney ? JustOverHalfACent : AbsoluteError) + (RelativeError * Math.Abs(Answer));
            return Math.Abs(value - Answer) <= allowed;
        }
    }
}

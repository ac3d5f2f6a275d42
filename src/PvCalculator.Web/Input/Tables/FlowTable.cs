using CsvHelper;
using CsvHelper.Configuration;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Cash flows as they were read, in the order they were given.</summary>
public sealed record FlowTable(decimal[] Amounts)
{
    public DateOnly[]? Dates { get; init; }

    /// <summary>Period numbers or years as written. With neither these nor dates, flows are one period apart.</summary>
    public decimal[]? Periods { get; init; }

    public bool PeriodsAreYears { get; init; }

    /// <summary>Whether another number format would have given other amounts.</summary>
    public bool RestsOnLocale { get; init; }

    public string[]? Descriptions { get; init; }

    public string TimeHeading => Dates is not null ? "Date" : PeriodsAreYears ? "Year" : "Period";

    public CashFlowSeries ToSeries(Frequency frequency) =>
        Dates is not null ? CashFlowSeries.Dated(DatedFlows(Dates))
        : Periods is not null ? CashFlowSeries.Periodic(Periods.Zip(Amounts, (period, amount) => new PeriodicFlow(period * (PeriodsAreYears ? (int)frequency : 1), amount)), frequency)
        : CashFlowSeries.Regular(Amounts, frequency);

    /// <summary>When a flow falls, as it would be written.</summary>
    public string TimeOf(int index) => Dates?[index].ToString("O", CultureInfo.InvariantCulture) ?? NumberText.Unambiguous(NumberText.Plain(Periods?[index] ?? index));

    /// <summary>Text for the box and the link, which reads back as the same flows under any locale.</summary>
    public string ToText(Locale locale)
    {
        var isBare = Dates is null && Periods is null && Descriptions is null && locale.DecimalMark == '.';
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = "\t", NewLine = "\n", ShouldQuote = field => field.Field?.Contains('"') == true });
        for (var index = isBare ? 0 : -1; index < Amounts.Length; index++)
        {
            if (!isBare)
            {
                csv.WriteField(index < 0 ? TimeHeading : TimeOf(index));
            }

            // The amount comes last, because a note such as "101" after it would look like its split-off thousands.
            if (Descriptions is not null)
            {
                csv.WriteField(index < 0 ? "Note" : Descriptions[index]);
            }

            csv.WriteField(index < 0 ? "Amount" : NumberText.For(locale, Amounts[index]));
            csv.NextRecord();
        }

        return text.ToString().TrimEnd('\n');
    }

    private DatedFlow[] DatedFlows(DateOnly[] dates)
    {
        var flows = new DatedFlow[dates.Length];
        for (var at = 0; at < flows.Length; at++)
        {
            flows[at] = new(dates[at], Amounts[at]);
        }

        return flows;
    }
}

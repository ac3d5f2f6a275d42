namespace PvCalculator.Web.Shared;

/// <summary>What a guide draws on. Its figures come from running the calculator, never from its own text.</summary>
public sealed record Guide(Calculator Calculator, Currency Currency, Locale Locale, string Root)
{
    /// <summary>All that the guide's markup depends on, by which it is cached.</summary>
    public string CacheKey => Page(Calculator.Slug);

    private bool HasUsualSettings => Currency == Currency.Default && Locale == Locale.Default;

    private string Settings => HasUsualSettings ? "" : $"currency={Currency.Code}&locale={Locale.Name}";

    /// <param name="versus">A second query, to stand beside the first.</param>
    public WorkedExample Run(string query, string versus = "") =>
        new(Calculator.Answer(Entries.Parse($"{query}&{Settings}").With(Versus.Field.Name, versus)), Root);

    /// <summary>The address of a calculator, with the visitor's settings.</summary>
    public string Page(string slug) => HasUsualSettings ? $"{Root}/{slug}" : $"{Root}/{slug}?{Settings}";
}

public sealed class WorkedExample(Answer answer, string root)
{
    public string Link => root + answer.Path;

    /// <summary>The example that stands beside this one.</summary>
    public WorkedExample Kept => new(answer.Kept!, root);

    /// <summary>A result, or else an input, as it stands in a sentence.</summary>
    public string this[string name] => answer.Report!.Find(name)?.Value.Say(answer.Format) ?? Given(name);

    /// <summary>An entry of a table, by its row from 0, as it stands in a sentence.</summary>
    public string Cell(string table, int row, string column)
    {
        var (_, columns, rows) = answer.Report!.Table(table);
        return rows.ElementAt(row).Cells[columns.Index().First(one => one.Item.Name == column).Index].Say(answer.Format);
    }

    /// <summary>An input that may be either an amount or a percentage, as the latter.</summary>
    public string Percent(string name) => answer.Format.Percent(NumberReader.Read(answer.Entries[name]).Value);

    /// <summary>An input as it stands in a sentence.</summary>
    public string Given(string name)
    {
        var number = NumberReader.Read(answer.Entries[name]).Value;
        return answer.Page.Input(name).Kind switch
        {
            FieldKind.Amount => answer.Format.ShortMoney(number),
            FieldKind.Percent => answer.Format.Percent(number),
            _ => answer.Format.Number(number),
        };
    }
}

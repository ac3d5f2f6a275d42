namespace PvCalculator.Web.Reports;

/// <summary>All that a page has to say. The page, the JSON, the CSV and the copied text are made from it.</summary>
public sealed class Report
{
    /// <summary>The main result first.</summary>
    public required IReadOnlyList<Named<Result>> Results { get; init; }

    /// <summary>Each result that is one number or a date. A gap between two choices has its sign.</summary>
    public IEnumerable<Named<Value>> NumericResults =>
        from result in Results
        let values = result.Item.SignedValue.Each().ToList()
        where values is [{ AsNumber: not null } or { AsDate: not null }]
        select new Named<Value>(result.Name, values[0]);

    public required Formulas Formulas { get; init; }

    /// <summary>A spreadsheet formula for the main result; null where there is none.</summary>
    public Formula? Formula => field ??= Formulas.Formula is { } text ? new(text) : null;

    /// <summary>The words that only a page needs, left unmade until one asks.</summary>
    public required Func<Explanation> Explain { get; init; }

    /// <summary>Charts and tables in reading order, made as they are asked for.</summary>
    public required IEnumerable<Named<Exhibit>> Exhibits { get; init; }

    /// <summary>Makes one chart or table, by its name.</summary>
    public required Func<string, Exhibit> Exhibit { get; init; }

    /// <summary>The case that it was made from.</summary>
    internal ISolved Solved { get; init; } = null!;

    /// <summary>The calculator's own notes. <see cref="Answer.Notes"/> has these after those on reading.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    internal IReadOnlyList<Refill> Refills { get; init; } = [];

    public Table Table(string name) => (Table)Exhibit(name);

    /// <summary>Null where this answer lacks it.</summary>
    public Result? Find(string name) => Results.FirstOrDefault(result => result.Name == name).Item;
}

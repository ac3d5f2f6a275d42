namespace PvCalculator.Web.Reports;

/// <summary>All that a calculator has to say. The page, the JSON, the CSV and the copied text are made from it.</summary>
public sealed class Report
{
    /// <summary>The main result first.</summary>
    public required IReadOnlyList<Named<Result>> Results { get; init; }

    public required Formulas Formulas { get; init; }

    /// <summary>A spreadsheet formula for the main result; null where there is none.</summary>
    public Formula? Formula => field ??= Formulas.Formula is { } text ? new(text) : null;

    /// <summary>The words that only a page needs, left unmade until one asks.</summary>
    public required Func<Explanation> Explain { get; init; }

    /// <summary>Charts and tables in reading order, made as they are asked for.</summary>
    public required IEnumerable<Named<Exhibit>> Exhibits { get; init; }

    /// <summary>Makes one table, by its name.</summary>
    public required Func<string, Table> Table { get; init; }

    /// <summary>The case that it was made from.</summary>
    internal ISolved Solved { get; init; } = null!;

    /// <summary>The calculator's own notes. <see cref="Answer.Notes"/> has these after those on reading.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    internal IReadOnlyList<Refill> Refills { get; init; } = [];
}

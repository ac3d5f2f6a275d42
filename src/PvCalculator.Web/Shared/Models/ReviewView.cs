using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Shared;

/// <summary>A select in the review. Its first choice is empty, and leaves the matter to the reader.</summary>
public sealed record ReviewList(string Id, string Name, string Label, IReadOnlyList<Choice> Choices, string Selected)
{
    /// <summary>How many rows are of this type.</summary>
    public string? Count { get; init; }

    /// <summary>The first of those rows.</summary>
    public IEnumerable<string>? Rows { get; init; }

    public string? Question { get; init; }

    public bool IsAsked { get; init; }

    public string DescribedBy => Count is null ? $"{Id}-error" : ReviewView.TypesError;
}

/// <summary>A line of text in the review.</summary>
public sealed record ReviewLine(Answer Answer, string Name, string Label, string Placeholder);

/// <summary>The reading of a table in words, for _Review.cshtml.</summary>
public sealed class ReviewView(TableReview review, Answer answer)
{
    public const string TypesError = "in-error";

    // Two columns of amounts give more choices than this, and only then is there a sum to write.
    private const int MostChoicesOfOneColumn = 3;

    private static readonly (ReadingControl Control, string Label)[] Labels =
    [
        (ReadingControl.TimeColumn, "Dates or periods"),
        (ReadingControl.DateOrder, "Date order"),
        (ReadingControl.AmountColumn, "Amounts"),
        (ReadingControl.TypeColumn, "What each row is"),
        (ReadingControl.Fees, "The fees are"),
        (ReadingControl.Only, "Count only rows where"),
    ];

    public string Caption => (review.RowCount > review.FirstRows.Count
        ? $"The first {review.FirstRows.Count} of {answer.Format.Number(review.RowCount)} rows. "
        : "") + "The marked columns are the ones that were used. A link carries only the times and amounts.";

    /// <summary>A column that plays no part has no role.</summary>
    public IReadOnlyList<(string Name, string? Role)> Columns { get; } =
        [.. review.Columns.Select(column => (column.Name, NameOf(column.Role)))];

    public IReadOnlyList<string[]> FirstRows => review.FirstRows;

    public IEnumerable<ReviewList> Controls => Labels
        .Where(each => review.Controls.ContainsKey(each.Control) || IsInPlay(ReadingFields.Of(each.Control), answer))
        .Select(each => ListOf(each.Control, each.Label));

    public bool OffersOwnSum => OwnSum.Length > 0
        || review.Controls.GetValueOrDefault(ReadingControl.AmountColumn)?.All.Count > MostChoicesOfOneColumn;

    public IReadOnlyList<ReviewList> Types => field ??= [.. review.Types.Select(ListOf)];

    public bool AsksForOpening => IsInvestment && IsInPlay(ReadingFields.Opening, answer);

    /// <summary>A question on the opening value is also one on the types, for programs. The page asks it once.</summary>
    public string? TypesQuestion => answer.ErrorAt(ReadingFields.Opening.Name) is null ? answer.ErrorAt(ReadingFields.In.Name) : null;

    public string OwnSum => answer.Shown(ReadingFields.OwnSum);

    private bool IsInvestment => review.Purpose == Purpose.Investment;

    /// <summary>Null for a plain column of amounts, where there is nothing to check.</summary>
    public static ReviewView? Of(Answer answer) => answer.Findings.Reading is { Review: { } review } reading
        && (review.Columns.Count > 1 || reading.Guess is not null || ReadingFields.OfColumns.Any(control => IsInPlay(control, answer)))
            ? new(review, answer)
            : null;

    private static bool IsInPlay(Field control, Answer answer) =>
        answer.Shown(control.Name).Length > 0 || answer.ErrorAt(control.Name) is not null;

    private static string? NameOf(ColumnRole role) => role switch
    {
        ColumnRole.Time => "When",
        ColumnRole.Amount => "Amount",
        ColumnRole.Type => "Type",
        ColumnRole.Fee => "Fee",
        ColumnRole.Holding => "Closing value",
        ColumnRole.Count => "Repeats",
        ColumnRole.Filter => "Filter",
        ColumnRole.Description => "Note",
        _ => null,
    };

    private ReviewList ListOf(ReadingControl control, string label)
    {
        var name = ReadingFields.Of(control).Name;
        var (given, question) = (answer.Shown(name).Trim(), answer.ErrorAt(name));
        var alternatives = review.Controls.GetValueOrDefault(control) ?? new(null, []);
        List<Choice> choices = [.. alternatives.All.Select(each => new Choice(each.Text, each.Label))];
        var chosen = choices.Find(choice => choice.IsSpelled(given));
        if (chosen is null && given.Length > 0)
        {
            choices.Add(chosen = new(given, given));
        }

        var blank = (question, alternatives.InUse) switch
        {
            _ when control == ReadingControl.AmountColumn && OwnSum.Length > 0 => "Your own sum",
            (not null, _) when chosen is null => "Choose…",
            (_, { } inUse) when chosen is null => $"{inUse} (auto)",
            _ => "Automatic",
        };
        return new(name, name, label, [new("", blank), .. choices], chosen?.Key ?? "")
        {
            Question = question,
            IsAsked = question is not null,
        };
    }

    private ReviewList ListOf(ReviewedType type)
    {
        Direction[] offered = IsInvestment
            ? [Direction.Out, Direction.In, Direction.Skip, Direction.AsSigned, Direction.Value]
            : [Direction.In, Direction.Out, Direction.Skip, Direction.AsSigned];
        var choices = offered.Select(way => new Choice(ReadingFields.TypeKey(type.Name, way), NameOf(way)));
        var blank = type switch
        {
            { IsCorrected: true } => "Automatic",
            { Direction: Direction.Unknown } => "Choose…",
            _ => $"{NameOf(type.Direction)} (auto)",
        };
        var selected = type.IsCorrected ? ReadingFields.TypeKey(type.Name, type.Direction) : "";
        var id = $"type-{Uri.EscapeDataString(type.Name)}";
        var label = type.Name.Length > 0 ? type.Name : "(empty)";
        return new(id, ReadingFields.TypeSelect, label, [new("", blank), .. choices], selected)
        {
            Count = answer.Format.Number(type.Count),
            Rows = type.FirstRows.ToList() is var rows && rows.Count < type.Count
                ? [.. rows, $"and {answer.Format.Number(type.Count - rows.Count)} more"]
                : rows,
            IsAsked = type.Direction == Direction.Unknown,
        };
    }

    private string NameOf(Direction direction) => direction switch
    {
        Direction.In => IsInvestment ? "Taken out" : "Money in",
        Direction.Out => IsInvestment ? "Paid in" : "Money out",
        Direction.AsSigned => IsInvestment ? "Paid in if negative" : "As signed",
        Direction.Reversed => IsInvestment ? "Paid in if positive" : "Sign reversed",
        Direction.Value => "Closing value",
        _ => "Not counted",
    };
}

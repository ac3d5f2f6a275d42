using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Shared;

/// <summary>The sheet as a grid, with the controls that say where on it the flows are. It is the model of _Pointing.cshtml.</summary>
public sealed class PointingView(Answer answer, FlowReading reading, SheetReview sheet)
{
    // A history is corrected by its types, so its grid is only there to show the lines' numbers.
    private const int MostRowsOfHistory = 30;

    private static readonly Field[] Controls = [ReadingFields.Sheet, ReadingFields.Lines, ReadingFields.Cells];

    public Answer Answer => answer;

    public SheetReview Sheet => sheet;

    public bool TakesTaps => reading.Review?.Purpose != Purpose.Investment;

    public IReadOnlyList<GridLane> Rows => field ??= [.. TakesTaps ? sheet.Rows : sheet.Rows.Take(MostRowsOfHistory)];

    /// <summary>It opens where pointing is the likeliest way on, or is already in use.</summary>
    public bool IsOpen => reading.Failure is { Asks: null or ReadingControl.Lines or ReadingControl.Cells or ReadingControl.Sheet }
        || (TakesTaps && reading.Failure?.Asks == ReadingControl.AmountColumn)
        || answer.Shown(ReadingFields.Lines.Name) + answer.Shown(ReadingFields.Cells.Name) != "";

    public static PointingView? Of(Answer answer)
    {
        if (answer.Findings.Reading is not { Sheet: { } sheet } reading)
        {
            return null;
        }

        var isInPlay = sheet.Sheets.Count > 0 || Controls.Any(control => answer.Shown(control.Name) != "" || answer.ErrorAt(control.Name) is not null);
        var isInDoubt = (reading.Guess is not null || reading.Failure is not null) && sheet.Columns.Count > 1;
        return isInPlay || isInDoubt ? new(answer, reading, sheet) : null;
    }
}

namespace PvCalculator.Text.Tables;

/// <summary>
/// The one reader of cash flows, typed, pasted or uploaded. Each step has a folder: bytes become <c>Cells</c>, cells
/// take the <c>Shape</c> of a table, <c>Readings</c> of it are proposed and corrected, and <c>Flows</c> follow.
/// Bad input gives a failure, never an exception.
/// </summary>
public static class FlowReader
{
    private static readonly TableFailure NoText =
        new(TableFault.Empty, "Enter the cash flows, one to a line, or choose a file.");

    private static readonly TableFailure EmptyFile =
        new(TableFault.Empty, "The file is empty. Choose another, or type the cash flows.");

    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static FlowReading ReadText(string text, ReadingOptions options)
    {
        var rows = TextRows.Read(text.ReplaceLineEndings("\n"), options.Cancellation);
        return Read(rows, NoText, options);
    }

    /// <summary>Reads text in any usual encoding, or an xlsx workbook.</summary>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static FlowReading ReadFile(ArraySegment<byte> file, ReadingOptions options)
    {
        var cells = FileCells.Read(file, options.Format.Locale, options.Cancellation);
        var rows = cells.Select(read => read.Rows);
        return Read(rows, EmptyFile, options) with { FileText = cells.Value?.Text };
    }

    private static FlowReading Read(Step<TableRow[]> rows, TableFailure ifEmpty, ReadingOptions options)
    {
        var flows = rows
            .Then(cells => TableShape.Of(cells, ifEmpty))
            .Then(table => FlowsOf(table, options));
        return new() { Flows = flows.Value, Failure = flows.Failure, Notes = flows.Notes };
    }

    private static Step<FlowTable> FlowsOf(Table table, ReadingOptions options)
    {
        var proposed = Proposal.For(table);
        var corrected = Correction.Apply(table, proposed, options.Corrections);
        return FlowAssembly.Of(table, corrected, options);
    }
}

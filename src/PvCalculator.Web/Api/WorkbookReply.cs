using System.Drawing;
using System.Text;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PvCalculator.Web.Api;

/// <summary>
/// A report as an xlsx download. Rows are packed as they are made, so that a long sheet is never held unpacked.
/// </summary>
public sealed class WorkbookReply
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const int LongestText = 32_000;

    private static readonly Color Accent = Color.FromArgb(0x0b, 0x6b, 0x5d);
    private static readonly Color Tint = Color.FromArgb(0xe6, 0xf2, 0xee);
    private static readonly Color InputInk = Color.FromArgb(0x10, 0x3c, 0xc0);
    private static readonly Color InputFill = Color.FromArgb(0xe8, 0xf0, 0xff);
    private static readonly Color FixedInk = Color.FromArgb(0x66, 0x6e, 0x6a);

    private readonly SpreadCheetah.Spreadsheet file;
    private readonly Format format;
    private readonly string moneyFormat;
    private readonly Dictionary<(CellRole, string?, bool), StyleId> styles = [];

    private WorkbookReply(SpreadCheetah.Spreadsheet file, Format format)
    {
        (this.file, this.format) = (file, format);
        static string Literal(string text) => text.Length == 0 ? "" : $"\"{text}\"";
        var digits = format.Decimals == 0 ? "#,##0" : "#,##0." + new string('0', format.Decimals);
        moneyFormat = Literal(format.MoneyPrefix) + digits + Literal(format.MoneySuffix);
    }

    public static async Task WriteAsync(HttpContext context, Answer answer, Report report)
    {
        var (request, response, aborted) = (context.Request, context.Response, context.RequestAborted);
        var sheets = new WorkbookLayout(answer, report).Sheets(answer.Path is { } path ? request.SiteAddress() + path : null);
        response.ContentType = MediaType;
        response.Headers.ContentDisposition = $"attachment; filename=\"{answer.Page.Slug}.xlsx\"";

        // The zip's own headers are written synchronously, which the response's stream forbids and its pipe allows.
        var body = response.BodyWriter.AsStream(leaveOpen: true);
        if (!answer.Page.TakesUpload)
        {
            await WriteAsync(body, sheets, answer.Format, hasAddresses: true, aborted);
            return;
        }

        // Gnumeric reads no cell that lacks its address. But addresses take room, and flows must upload again.
        using var draft = new UploadDraft();
        await WriteAsync(draft, draft.WhileItFits(sheets), answer.Format, hasAddresses: true, aborted);
        await (draft.CanBeUploaded()
            ? draft.SendAsync(body, aborted)
            : WriteAsync(body, sheets, answer.Format, hasAddresses: false, aborted));
    }

    private static async Task WriteAsync(
        Stream target, IEnumerable<Worksheet> sheets, Format format, bool hasAddresses, CancellationToken aborted)
    {
        var options = new SpreadCheetahOptions
        {
            DocumentProperties = null,
            WriteCellReferenceAttributes = hasAddresses,
        };
        await using var file = await SpreadCheetah.Spreadsheet.CreateNewAsync(target, options, aborted);
        var reply = new WorkbookReply(file, format);
        foreach (var sheet in sheets)
        {
            await reply.WriteAsync(sheet, aborted);
        }

        await file.FinishAsync(aborted);
    }

    // One character that XML forbids would make the whole sheet unreadable.
    private static string WithoutForbidden(string text)
    {
        static bool IsAllowed(Rune rune) => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);

        // Half of a surrogate pair is read as the replacement character.
        return text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF')
            ? string.Concat(text.EnumerateRunes().Where(IsAllowed))
            : text;
    }

    private async Task WriteAsync(Worksheet sheet, CancellationToken aborted)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (place, width) in sheet.Widths.Index())
        {
            options.Column(place + 1).Width = width;
        }

        await file.StartWorksheetAsync(sheet.Name, options, aborted);
        foreach (var row in sheet.Rows)
        {
            aborted.ThrowIfCancellationRequested();
            await file.AddRowAsync(Array.ConvertAll(row, ToCell), aborted);
        }
    }

    private Cell ToCell(SheetCell cell)
    {
        var value = cell.Value;
        var number = value.AsDate is { } date ? FormulaText.Serial(date) : value.AsNumber;
        var style =
            StyleOf(cell.Role, number is null ? null : NumberFormatOf(value), cell.IsRight || number is not null);

        // A formula that chooses gives the choice's key, as the JSON does.
        var text = cell.Formula is not null && value.IsText ? value.ToCsv() : null;
        var data = number is { } figure ? new DataCell(figure) : new DataCell(text ?? TextOf(value));
        return cell.Formula is { } formula ? new(new SpreadCheetah.Formula(formula), data, style) : new(data, style);
    }

    // Text goes in a cell of the type text, so nothing that a visitor typed can run.
    private string TextOf(Value value)
    {
        var text = value.AsDate is { } early ? Phrases.Iso(early) : WithoutForbidden(value.Show(format));
        return text.Length > LongestText ? Phrases.Shorten(text, LongestText) : text;
    }

    private string? NumberFormatOf(Value value) => value switch
    {
        { IsMoney: true } => moneyFormat,
        { IsPercent: true } => "0.00##%",
        { IsFactor: true } => "0.000000",
        { AsDate: not null } => "d mmm yyyy",
        { AsNumber: { } number } when !double.IsInteger(number) => "#,##0.0###",
        _ => null,
    };

    private StyleId StyleOf(CellRole role, string? numberFormat, bool isRight)
    {
        if (styles.TryGetValue((role, numberFormat, isRight), out var known))
        {
            return known;
        }

        var style = new Style { Format = numberFormat is null ? null : NumberFormat.Custom(numberFormat) };
        style.Alignment.Horizontal = isRight ? HorizontalAlignment.Right : HorizontalAlignment.Left;
        style.Alignment.Indent = role == CellRole.Remark ? 1 : 0;
        style.Font.Bold = role is CellRole.Heading or CellRole.Section;
        style.Font.Underline = role == CellRole.Link ? Underline.Single : Underline.None;
        (style.Font.Color, style.Fill.Color) = role switch
        {
            CellRole.Heading => (Color.White, Accent),
            CellRole.Input => (InputInk, InputFill),
            CellRole.Section => (Accent, Tint),
            CellRole.Fixed or CellRole.Remark => (FixedInk, null),
            CellRole.Link => (Accent, null),
            _ => (default(Color?), default(Color?)),
        };
        return styles[(role, numberFormat, isRight)] = file.AddStyle(style);
    }
}

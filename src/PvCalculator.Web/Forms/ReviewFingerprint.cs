using System.Security.Cryptography;
using System.Text;
using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Forms;

/// <summary>
/// The review's hidden field that says what its choices were made for: which file, which sheet of it, and which headings.
/// A choice does not hold once the thing that it was made for has changed.
/// </summary>
public static class ReviewFingerprint
{
    public const string Name = "madeFor";

    /// <summary>The choices that rest on each of those three, in that order.</summary>
    public static IReadOnlyList<string[]> Choices { get; } =
    [
        [ReadingFields.Sheet.Name, ReadingFields.Opening.Name, ReadingFields.Lines.Name, ReadingFields.Cells.Name],
        [ReadingFields.Lines.Name, ReadingFields.Cells.Name],
        [.. ReadingFields.OfColumns.Select(field => field.Name), ReadingFields.OwnSum, ReadingFields.TypeSelect],
    ];

    public static string Of(FlowReading reading) => string.Join('.', Prints(reading));

    /// <summary>Whether the entries were made for another file, sheet or set of headings, by its place in <see cref="Choices"/>.</summary>
    public static bool HasChanged(int place, Entries entries, FlowReading reading) =>
        entries[Name].Split('.') is [_, _, _] sent
        && (entries.Upload?.Count > 0 || (Prints(reading)[place] is [_, ..] print && sent[place] != print));

    private static string[] Prints(FlowReading reading) =>
        Array.ConvertAll([reading.Sheet?.Mark, reading.Sheet?.Chosen, reading.Review?.Header], text =>
            text is null ? "" : Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4));
}

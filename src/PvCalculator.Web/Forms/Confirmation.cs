using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Forms;

/// <summary>
/// Whether a guessed reading has been confirmed. A program says "true". The page sends a token of the flows that the
/// visitor saw, so that their confirmation lapses as soon as the table is read any other way.
/// </summary>
public static class Confirmation
{
    public const string Always = "true";

    /// <summary>The name of the page's button, whose value is the token.</summary>
    public const string Button = "confirm";

    public static Field Field { get; } = Field.Text("confirmed", Noun.AsIs("true, to confirm a reading that is a guess"), Always);

    /// <summary>Null unless what was sent is neither yes, no nor a token.</summary>
    public static Refusal? FaultIn(Entries entries) => entries[Field.Name].Trim() is [_, ..] said && !bool.TryParse(said, out _) && !said.All(char.IsAsciiHexDigit)
        ? Field.Refuse($"{Phrases.Quote(said)} does not say whether the reading is confirmed. Give true or false.")
        : null;

    public static bool Holds(Entries entries, FlowTable flows) => entries.Filled(Field.Name).Concat(entries.Filled(Button))
        .Any(said => said.Trim().Equals(Always, StringComparison.OrdinalIgnoreCase) || said == TokenOf(flows));

    public static string TokenOf(FlowTable flows)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(MemoryMarshal.AsBytes(flows.Amounts.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(flows.Dates.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(flows.Periods.AsSpan()));
        hash.AppendData(Encoding.UTF8.GetBytes($"{flows.Holding}"));
        return Convert.ToHexString(hash.GetHashAndReset(), 0, 8);
    }
}

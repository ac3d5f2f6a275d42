using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace PvCalculator.Web.Forms;

/// <summary>What one request sent, as text. Names match in any letter case.</summary>
public sealed class Entries
{
    private readonly Dictionary<string, StringValues> byName = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="entries">Where a name comes twice, the later entry stands.</param>
    public Entries(IEnumerable<KeyValuePair<string, StringValues>> entries)
    {
        foreach (var (name, values) in entries)
        {
            byName[name] = values;
        }
    }

    /// <summary>A file sent in place of typed flows.</summary>
    public ArraySegment<byte>? Upload { get; init; }

    /// <summary>Why the request's body could not be taken in, if it could not.</summary>
    public string? BodyFault { get; init; }

    /// <summary>Set when the visitor has left.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The server's date. A page's script sends the visitor's own wherever this would be used.</summary>
    public DateOnly Today { get; init; } = DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>Every name that was sent, with an entry or without.</summary>
    public IEnumerable<string> Names => byName.Keys;

    /// <summary>The entry as it was typed; empty where there is none.</summary>
    public string this[string name] => Filled(name).FirstOrDefault() ?? "";

    public static Entries Parse(string query, CancellationToken cancellation = default) =>
        new(QueryHelpers.ParseQuery(query)) { Cancellation = cancellation };

    public Entries With(string name, string text) => Copy(byName.Append(new(name, text)));

    public Entries Without(Func<string, bool> isDropped) => Copy(byName.Where(entry => !isDropped(entry.Key)));

    /// <summary>The entry, or null where it is absent or empty.</summary>
    public Parsed<string?> Text(Field field)
    {
        var given = Filled(field.Name).Distinct().Take(2).ToList();
        var text = Parsed.Of(given.FirstOrDefault());
        if (given is not [var first, var second])
        {
            return text;
        }

        var both = $"{Phrases.Quote(first)} and {Phrases.Quote(second)}";
        return text.With(field.Refuse($"The link gives {field.Name} more than once, as {both}. Give it once."));
    }

    /// <summary>Every entry under a name that may come more than once.</summary>
    public IEnumerable<string> Filled(string name) =>
        byName.GetValueOrDefault(name).OfType<string>().Where(text => !string.IsNullOrWhiteSpace(text));

    private Entries Copy(IEnumerable<KeyValuePair<string, StringValues>> entries) =>
        new(entries) { Upload = Upload, BodyFault = BodyFault, Cancellation = Cancellation, Today = Today };
}

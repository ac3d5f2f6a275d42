using System.Text;

namespace PvCalculator.Web.Input;

/// <summary>The parameters of an address, in order.</summary>
public sealed class Link
{
    /// <summary>Kestrel and nginx refuse a request line over 8 KB; this leaves room for a path and its prefix.</summary>
    public const int LongestQuery = 7_500;

    private readonly StringBuilder query = new();

    public void Add(Field field, string value) => query.Append('&').Append(field.Name).Append('=').Append(Uri.EscapeDataString(value));

    /// <summary>"?a=1&amp;b=2", or nothing where there is no parameter.</summary>
    public string ToQuery(Link? followedBy = null) => $"{query}{followedBy?.query}" is [_, .. var parameters] ? "?" + parameters : "";
}

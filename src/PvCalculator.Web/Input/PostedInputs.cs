using System.Text;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace PvCalculator.Web.Input;

/// <summary>Reads a POST of cash flows, a form or a bare file, within the size limit and without touching the disk.</summary>
public static class PostedInputs
{
    public const int MostBytes = 10 * 1024 * 1024;
    public const string TooLarge = "The cash flows are larger than 10 MB, which is the limit. Remove the columns you do not need, or add up the flows by day or month.";

    private const int MostFormFields = 64;

    // A form is read to its end even past the limit, to keep the entries after the file, unless it is this large.
    private const int MostFormBytes = 10 * MostBytes;

    /// <param name="bodyIsFile">Whether a body that is not multipart is the file itself, whatever type it claims.</param>
    public static async Task<Inputs> ReadAsync(HttpRequest request, bool bodyIsFile)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var entries = new Dictionary<string, StringValues>(request.Query, StringComparer.OrdinalIgnoreCase);
        (ArraySegment<byte>? File, string? Problem) body;

        // The limit is kept here, so that the server drains what is left and the sender gets to see the refusal.
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = null;
        }

        try
        {
            body = request.GetMultipartBoundary() is { Length: > 0 } boundary ? await ReadMultipartAsync(request, boundary, entries, cancellation)
                : await ReadAllAsync(request.Body, request.ContentLength, cancellation) is not { } whole ? (null, TooLarge)
                : bodyIsFile ? (whole.Count > 0 ? whole : (ArraySegment<byte>?)null, null)
                : ReadUrlEncoded(whole, entries);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or ArgumentException && !cancellation.IsCancellationRequested)
        {
            body = (null, "The upload did not arrive whole. Send it again.");
        }

        var inputs = new Inputs(entries) { Upload = body.File, Cancellation = cancellation };
        if (body.Problem is not null)
        {
            inputs.Refuse(Fields.Flows, body.Problem);
        }

        return inputs;
    }

    private static (ArraySegment<byte>?, string?) ReadUrlEncoded(ArraySegment<byte> body, Dictionary<string, StringValues> entries)
    {
        using var form = new FormReader(new MemoryStream(body.Array!, 0, body.Count)) { ValueLengthLimit = MostBytes, ValueCountLimit = MostFormFields };
        foreach (var (name, value) in form.ReadForm())
        {
            entries[name] = value;
        }

        return default;
    }

    private static async Task<(ArraySegment<byte>?, string?)> ReadMultipartAsync(
        HttpRequest request, string boundary, Dictionary<string, StringValues> entries, CancellationToken cancellation)
    {
        if (request.ContentLength > MostFormBytes)
        {
            return (null, TooLarge);
        }

        (ArraySegment<byte>? File, string? Problem) found = default;
        var reader = new MultipartReader(boundary, request.Body) { BodyLengthLimit = MostFormBytes };

        // There is room for a full box and a full file, as a form with scripts off can send.
        var room = (2L * MostBytes) + (64 * 1024);
        for (var count = 0; count < MostFormFields && room > 0 && await reader.ReadNextSectionAsync(cancellation) is { } section; count++)
        {
            var header = section.GetContentDispositionHeader();
            var content = await ReadAllAsync(section.Body, null, cancellation);
            room -= content?.Count ?? 0;
            if (content is not { } bytes || room <= 0)
            {
                found.Problem = TooLarge;
            }
            else if (header?.IsFileDisposition() == true)
            {
                found.File = bytes;
            }
            else if (header?.Name.Value is { } name)
            {
                entries[name] = Encoding.UTF8.GetString(bytes);
            }
        }

        return found;
    }

    /// <summary>Null once it passes the limit.</summary>
    private static async Task<ArraySegment<byte>?> ReadAllAsync(Stream source, long? length, CancellationToken cancellation)
    {
        if (length > MostBytes)
        {
            return null;
        }

        // One spare byte shows the end without growing the buffer.
        var buffer = new byte[(length ?? 1024) + 1];
        var filled = 0;
        while (await source.ReadAsync(buffer.AsMemory(filled), cancellation) is var read and > 0)
        {
            filled += read;
            if (filled > MostBytes)
            {
                return null;
            }

            if (filled == buffer.Length)
            {
                Array.Resize(ref buffer, Math.Min(4 * filled, MostBytes + 1));
            }
        }

        return new(buffer, 0, filled);
    }
}

using System.Text;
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

    // A form sent with scripts off can hold a full box and a file.
    private const int MostFormBytes = (2 * MostBytes) + (64 * 1024);

    /// <param name="bodyIsFile">Whether a body that is not multipart is the file itself, whatever type it claims.</param>
    public static async Task<Inputs> ReadAsync(HttpRequest request, bool bodyIsFile)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var entries = new Dictionary<string, StringValues>(request.Query, StringComparer.OrdinalIgnoreCase);
        ArraySegment<byte>? upload = null;
        string? problem = null;

        // The limit is kept here, so that the server drains what is left and the sender gets to see the refusal.
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = null;
        }

        try
        {
            var boundary = MediaTypeHeaderValue.TryParse(request.ContentType, out var type) && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase)
                ? HeaderUtilities.RemoveQuotes(type.Boundary).Value
                : null;
            var isFile = bodyIsFile && boundary is null;
            var body = await ReadAllAsync(request.Body, request.ContentLength, isFile ? MostBytes : MostFormBytes, cancellation);
            if (isFile)
            {
                upload = body.Count > 0 ? body : (ArraySegment<byte>?)null;
            }
            else
            {
                upload = await ReadFormAsync(new(body.Array!, 0, body.Count), boundary, entries, cancellation);
            }
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or ArgumentException && !cancellation.IsCancellationRequested)
        {
            problem = failure.Message == TooLarge ? TooLarge : "The upload did not arrive whole. Send it again.";
        }

        var inputs = new Inputs(entries) { Upload = upload, Cancellation = cancellation };
        if (problem is not null)
        {
            inputs.Refuse(Fields.Flows, problem);
        }

        return inputs;
    }

    private static async Task<ArraySegment<byte>?> ReadFormAsync(MemoryStream body, string? boundary, Dictionary<string, StringValues> entries, CancellationToken cancellation)
    {
        if (boundary is null)
        {
            using var form = new FormReader(body) { ValueLengthLimit = MostFormBytes, ValueCountLimit = MostFormFields };
            foreach (var (name, value) in await form.ReadFormAsync(cancellation))
            {
                entries[name] = value;
            }

            return null;
        }

        ArraySegment<byte>? file = null;
        var reader = new MultipartReader(boundary, body);
        for (var count = 0; count < MostFormFields && await reader.ReadNextSectionAsync(cancellation) is { } section; count++)
        {
            var header = section.GetContentDispositionHeader();
            var content = await ReadAllAsync(section.Body, null, MostBytes, cancellation);
            if (header?.IsFileDisposition() == true)
            {
                file = content;
            }
            else if (header?.Name.Value is { } name)
            {
                entries[name] = Encoding.UTF8.GetString(content);
            }
        }

        return file;
    }

    private static async Task<ArraySegment<byte>> ReadAllAsync(Stream source, long? length, int most, CancellationToken cancellation)
    {
        if (length > most)
        {
            throw new InvalidDataException(TooLarge);
        }

        // One spare byte shows the end without growing the buffer.
        var buffer = new byte[(length ?? 1024) + 1];
        var filled = 0;
        while (await source.ReadAsync(buffer.AsMemory(filled), cancellation) is var read and > 0)
        {
            filled += read;
            if (filled > most)
            {
                throw new InvalidDataException(TooLarge);
            }

            if (filled == buffer.Length)
            {
                Array.Resize(ref buffer, Math.Min(4 * filled, most + 1));
            }
        }

        return new(buffer, 0, filled);
    }
}

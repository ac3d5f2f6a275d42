using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.WebUtilities;

namespace PvCalculator.Web.Hosting;

/// <summary>Sends a page in one piece. The stock writer sends every 16 KB, and each send costs a system call and a flush of the compressor.</summary>
public sealed class PageWriterFactory : IHttpResponseStreamWriterFactory
{
    public TextWriter CreateWriter(Stream stream, Encoding encoding) =>
        new HttpResponseStreamWriter(stream, encoding, bufferSize: 64 * 1024, ArrayPool<byte>.Shared, ArrayPool<char>.Shared);
}

using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

/// <summary>A box of several lines.</summary>
[HtmlTargetElement("box-field")]
public sealed class BoxFieldTagHelper : FieldTagHelper
{
    private const int PieceLength = 16 * 1024;

    // A browser drops a line break just after the tag, so one is given for it to drop.
    protected override string Control() => $"<textarea {ControlAttributes(Name)} spellcheck=\"false\" wrap=\"off\">\n";

    // Ten megabytes of text can encode to ten times that in memory, so it is encoded a piece at a time as it is sent.
    protected override void FinishControl(TagHelperContent html)
    {
        for (var rest = Page.Inputs.Shown(Name).AsMemory(); !rest.IsEmpty;)
        {
            var length = rest.Length <= PieceLength ? rest.Length : PieceLength - (char.IsLowSurrogate(rest.Span[PieceLength]) ? 1 : 0);
            html.AppendHtml(new Piece(rest[..length]));
            rest = rest[length..];
        }

        html.AppendHtml("</textarea>");
    }

    private sealed class Piece(ReadOnlyMemory<char> text) : IHtmlContent
    {
        // Razor's encoder would write every line break as five bytes.
        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(WebUtility.HtmlEncode(text.ToString()));
    }
}

using System.Net;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

/// <summary>A box of several lines.</summary>
[HtmlTargetElement("box-field")]
public sealed class BoxFieldTagHelper : FieldTagHelper
{
    // A browser drops a line break just after the tag, so one is given for it to drop. Razor's encoder would
    // write every other one as five bytes.
    protected override string Control() =>
        $"<textarea {ControlAttributes(Name)} spellcheck=\"false\" wrap=\"off\">\n{WebUtility.HtmlEncode(Page.Inputs.Shown(Name))}</textarea>";
}

using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Shared;

/// <summary>Lets a page write a field as one tag. The markup is in _Field.cshtml.</summary>
public abstract class FieldTagHelper(IHtmlHelper html) : TagHelper
{
    public string Name { get; set; } = "";

    /// <summary>Where it is not given, the element's content is the label, or else the field's own.</summary>
    public string? Label { get; set; }

    public string? Hint { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    protected FormPage Page =>
        ViewContext.ViewData.Model is FormRow row ? row.Page : (FormPage)ViewContext.ViewData.Model!;

    protected Answer Answer => Page.Answer;

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        IHtmlContent label = Label is null && output.TagMode != TagMode.SelfClosing
            ? await output.GetChildContentAsync()
            : new StringHtmlContent(Label ?? Answer.Page.Input(Name).Label);
        var isHidden = Answer.Page.FieldNamed(Name) is { } input && !Answer.Page.Takes(input, Answer.Entries);
        var field = WithControl(new(Name, label, Answer) { Hint = Hint, IsHidden = isHidden });

        ((IViewContextAware)html).Contextualize(ViewContext);
        output.TagName = null;
        output.Content.SetHtmlContent(await html.PartialAsync("Controls/_Field", field));
    }

    protected abstract FieldView WithControl(FieldView field);
}

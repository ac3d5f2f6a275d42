using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Shared;

/// <summary>A line of text, usually a number. type=number would refuse most of the ways people write one.</summary>
[HtmlTargetElement("text-field")]
public sealed class TextFieldTagHelper(IHtmlHelper html) : FieldTagHelper(html)
{
    /// <summary>The name of a choice to show beside it, such as termUnit.</summary>
    public string? Unit { get; set; }

    /// <summary>Words after the percent sign, such as "a year".</summary>
    public string? Per { get; set; }

    public bool Optional { get; set; }

    /// <summary>Shown while it is empty.</summary>
    public string? Placeholder { get; set; }

    /// <summary>The name of the field that a date in this one is counted from.</summary>
    public string? CountsFrom { get; set; }

    /// <summary>The name of a field whose example goes once this one is typed in.</summary>
    public string? Replaces { get; set; }

    /// <summary>Leaves the currency or percent sign out of the label.</summary>
    public bool Bare { get; set; }

    private RowList? Rows => Answer.Page.RowLists.FirstOrDefault(list => list.RowOf(Name) is not null);

    private Field Input => Answer.Page.Input(Name);

    /// <summary>What this field holds in a list's first row while that is new; null where it starts empty.</summary>
    private string? Preset =>
        Rows is { Preset: { } preset } rows && preset.Name + rows.Sent(Answer.Entries).FirstOrDefault(1) == Name ? preset.Text : null;

    protected override FieldView WithControl(FieldView field) => field with
    {
        Unit = Bare ? null : LabelUnit(),
        Line = new(Entry(), Placeholder ?? UsualPlaceholder())
        {
            HasKeypad = HasKeypad(),
            IsDate = Input.Kind == FieldKind.Date || (Input.Kind == FieldKind.Moment && (Page.HasDates || CountsFrom is not null)),
            HasCalendar = Input.Kind is FieldKind.Date or FieldKind.Month or FieldKind.Moment,
            IsTodayWhenEmpty = Input.WhenEmpty == WhenEmpty.Today,
            CountsFrom = CountsFrom,
            Replaces = Replaces,
            IsSample = Page.IsExample && Answer.Page.MarksExample && Entry() != "",
            Grouped = Grouped(),
            Usual = Input.Usual,
            Default = Preset,
            HasFocus = Page.Focus == Name,
        },
        List = Unit is null ? null : UnitList((ChoiceField)Answer.Page.Input(Unit)),
    };

    private string? UsualPlaceholder() =>
        Optional || Input.WhenEmpty == WhenEmpty.LeaveOut ? "optional" : Input.Kind == FieldKind.Date ? "YYYY-MM-DD" : null;

    // A row that is in use shows just what it was given, even where that is nothing.
    private string Entry() =>
        Preset is { } preset && !Rows!.IsFilled(Answer.Entries, Rows.RowOf(Name)!.Value) ? preset : Answer.Shown(Name);

    // With scripts off, a button under the form asks for the full keyboard.
    private bool HasKeypad() =>
        Input.Kind is not (FieldKind.Text or FieldKind.Date or FieldKind.Month or FieldKind.Moment)
        && Answer.Entries["keyboard"] != "full";

    private string? Grouped() => Input.Kind == FieldKind.Amount && Answer.NumberIn(Name) is { } amount
        && Math.Abs(amount) >= 1_000 && Answer.Shown(Name).Length > 0
        ? Answer.Format.Number(amount)
        : null;

    private string? LabelUnit() => Input.Kind switch
    {
        FieldKind.Amount => Answer.Format.Currency.Code,
        FieldKind.Percent => $"% {Per ?? Input.Per?.Each()}".TrimEnd(),
        _ => null,
    };

    private ListView UnitList(ChoiceField unit) => ListView.Of(unit, Answer) with { SpokenName = unit.Subject };
}

using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace PvCalculator.Web.Shared;

/// <summary>
/// A form field for _Field.cshtml: a label over a line, a box or a list, or a line with a list beside it.
/// </summary>
public sealed record FieldView(string Name, IHtmlContent Label, Answer Answer)
{
    /// <summary>Shown in brackets after the label.</summary>
    public string? Unit { get; init; }

    public string? Hint { get; init; }

    /// <summary>Whether another entry has made it beside the point.</summary>
    public bool IsHidden { get; init; }

    public LineView? Line { get; init; }

    public BoxView? Box { get; init; }

    public ListView? List { get; init; }

    public string? Error => Answer.ErrorAt(Name) ?? Answer.ErrorAt(List?.Name ?? Name);

    public string DescribedBy => Hint is null ? $"{Name}-error" : $"{Name}-hint {Name}-error";

    /// <summary>The value of aria-invalid for one of its controls.</summary>
    public string? Invalid(string control) => Answer.ErrorAt(control) is null ? null : "true";

    /// <summary>Tells the script to take this control's value from the reply.</summary>
    public string? Refilled(string control) => Answer.IsRefilled(control) ? "true" : null;
}

public sealed record LineView(string Text, string? Placeholder)
{
    /// <summary>Whether a phone should bring up its number keypad.</summary>
    public bool HasKeypad { get; init; }

    /// <summary>Whether the script turns "today" into the date.</summary>
    public bool IsDate { get; init; }

    public bool HasFocus { get; init; }

    /// <summary>What Reset goes back to, where that is not empty.</summary>
    public string? Default { get; init; }

    /// <summary>Whether a calendar is offered beside it.</summary>
    public bool HasCalendar { get; init; }

    /// <summary>Entries that are offered beside it.</summary>
    public IReadOnlyList<Choice> Usual { get; init; } = [];

    /// <summary>Whether the script sends the visitor's own date while it is empty.</summary>
    public bool IsTodayWhenEmpty { get; init; }

    /// <summary>The name of a date field that the script fills with today's, once a date is typed here.</summary>
    public string? CountsFrom { get; init; }

    /// <summary>The name of a field whose example the script clears, once this one is typed in.</summary>
    public string? Replaces { get; init; }

    /// <summary>Whether it holds a short form's example, which is shown in grey until it is replaced.</summary>
    public bool IsSample { get; init; }

    /// <summary>A large amount as it was read, in groups that are easy to check.</summary>
    public string? Grouped { get; init; }
}

public sealed record BoxView(string Text)
{
    private const int PieceLength = 16 * 1024;

    /// <summary>Ten megabytes can encode to ten times that in memory, so each piece is encoded as it is sent.</summary>
    public IEnumerable<IHtmlContent> Pieces()
    {
        for (var start = 0; start < Text.Length;)
        {
            var end = Math.Min(start + PieceLength, Text.Length);
            if (end < Text.Length && char.IsLowSurrogate(Text[end]))
            {
                end++;
            }

            yield return new StringHtmlContent(Text[start..end]);
            start = end;
        }
    }
}

/// <summary>A select.</summary>
/// <param name="Selected">The key of the choice to show as chosen.</param>
public sealed record ListView(string Name, IReadOnlyList<ChoiceGroup> Groups, string? Selected)
{
    /// <summary>The key that Reset goes back to, where that is not the first.</summary>
    public string? Default { get; init; }

    /// <summary>Its name for a screen reader, where the field's label is for the line beside it.</summary>
    public string? SpokenName { get; init; }

    /// <param name="blank">The text of a first option that leaves the input out.</param>
    /// <param name="whenAbsent">The key that an absent input stands for, where that is not the first.</param>
    public static ListView Of(ChoiceField field, Answer answer, string? blank = null, string? whenAbsent = null)
    {
        Choice[] first = blank is null ? [] : [new("", blank)];
        var entry = answer.Shown(field.Name).Trim();
        var chosen = field.Find(entry.Length > 0 ? entry : whenAbsent ?? "");
        var list = new ListView(field.Name, [new([.. first, .. field.Choices])], chosen?.Key) { Default = whenAbsent };
        return chosen is null && entry.Length > 0 ? list.WithRefused(entry) : list;
    }

    /// <summary>
    /// Keeps an entry that is not a choice as one more option, so that the form shows what was refused.
    /// </summary>
    public ListView WithRefused(string entry) =>
        this with { Groups = [.. Groups, new([new(entry, entry)])], Selected = entry };
}

/// <param name="Label">Null for choices that stand in no group.</param>
public sealed record ChoiceGroup(IEnumerable<Choice> Choices, string? Label = null);

namespace PvCalculator.Text;

/// <summary>Which comes first in a date such as 01/02/2021.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>A date under each order of day and month. They are the same where the text leaves no doubt.</summary>
public readonly record struct DateReading(DateOnly? DayFirst, DateOnly? MonthFirst)
{
    public bool HasShortYear { get; init; }

    /// <summary>Whether it named only a month or a quarter, and was taken as the first day of that.</summary>
    public bool HasNoDay { get; init; }

    public bool IsDate => DayFirst is not null || MonthFirst is not null;

    /// <summary>Whether it is one date under one order, and another date under the other.</summary>
    public bool IsAmbiguous => DayFirst is not null && MonthFirst is not null && DayFirst != MonthFirst;

    /// <summary>The order that it needs, where it is no date under the other.</summary>
    public DateOrder? OnlyOrder => (DayFirst, MonthFirst) switch
    {
        (not null, null) => DateOrder.DayFirst,
        (null, not null) => DateOrder.MonthFirst,
        _ => null,
    };

    public DateOnly? Under(DateOrder order) => order == DateOrder.DayFirst ? DayFirst : MonthFirst;
}

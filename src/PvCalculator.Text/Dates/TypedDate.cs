using System.Text.RegularExpressions;

namespace PvCalculator.Text;

/// <summary>One date typed into a field, where no column of others shows the order of its parts.</summary>
public static partial class TypedDate
{
    private const int DayOfEveryMonth = 28;

    /// <summary>The date as this order has it, or else as the only order that makes it one.</summary>
    public static DateOnly? Preferring(this DateReading reading, DateOrder order) => order switch
    {
        DateOrder.DayFirst => reading.DayFirst ?? reading.MonthFirst ?? reading.YearFirst,
        DateOrder.MonthFirst => reading.MonthFirst ?? reading.DayFirst ?? reading.YearFirst,
        _ => reading.YearFirst ?? reading.MonthFirst ?? reading.DayFirst,
    };

    /// <summary>For text such as "31 February 2026", a day in the month that is too short for it.</summary>
    public static DateOnly? MonthThatLacksItsDay(string text, DateOrder order) => LateDay().Matches(text)
        .Select(day => $"{text[..day.Index]}{DayOfEveryMonth}{text[(day.Index + day.Length)..]}")
        .Select(mended => DateReader.Read(mended).Preferring(order))
        .FirstOrDefault(date => date?.Day == DayOfEveryMonth);

    [GeneratedRegex(@"(?<!\d)(?:29|30|31)(?!\d)")]
    private static partial Regex LateDay();
}

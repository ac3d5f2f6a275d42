namespace PvCalculator.Text.Tests.Dates;

public class DateReaderTests
{
    [Theory]
    [InlineData("2021-02-01")]
    [InlineData("2021-02-01T23:30:00+01:00")]
    [InlineData("Monday, February 1st, 2021")]
    [InlineData("1 de febrero de 2021")]
    [InlineData("2021年2月1日")]
    public void A_form_with_one_meaning_is_the_same_date_in_either_order(string text) =>
        DateReader.Read(text).Should().Be(new DateReading(new(2021, 2, 1), new(2021, 2, 1)));

    [Fact]
    public void Both_readings_of_an_ambiguous_date_are_given() =>
        DateReader.Read("01/02/2021").Should().Be(new DateReading(new(2021, 2, 1), new(2021, 1, 2)));

    [Theory]
    [InlineData("13/01/2021", DateOrder.DayFirst)]
    [InlineData("01/13/2021", DateOrder.MonthFirst)]
    public void A_day_past_the_twelfth_shows_the_order(string text, DateOrder order) =>
        DateReader.Read(text).OnlyOrder.Should().Be(order);

    [Theory]
    [InlineData("1 Jan 69", 2069)]
    [InlineData("1 Jan 70", 1970)]
    public void Two_digit_years_run_from_1970(string text, int year) =>
        DateReader.Read(text).DayFirst.Should().Be(new DateOnly(year, 1, 1));

    [Theory]
    [InlineData("2021-02-30")]
    [InlineData("Q5 2020")]
    [InlineData("Jan 21")]
    [InlineData("April,2000")]
    public void Anything_else_is_no_date(string text) => DateReader.Read(text).IsDate.Should().BeFalse();
}

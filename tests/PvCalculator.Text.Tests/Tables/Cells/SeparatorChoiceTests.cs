namespace PvCalculator.Text.Tests.Tables;

public class SeparatorChoiceTests
{
    [Fact]
    public void A_semicolon_beats_the_commas_in_numbers() =>
        SeparatorChoice.For("0;-1,5\n1;2,5").Value.Should().Be(";");

    [Fact]
    public void Lines_that_are_each_a_number_are_not_split() =>
        SeparatorChoice.For("-1,000\n2,500").Value.Should().Be(TextSplitter.None);

    [Fact]
    public void A_header_shows_that_such_lines_are_two_columns() =>
        SeparatorChoice.For("Year,Flow\n3,100\n2,500").Value.Should().Be(",");

    [Fact]
    public void Spaces_inside_a_date_or_a_phrase_do_not_part_cells() =>
        SpacedLine.Split("15 Jan 2021 New roof 1 300", isList: false)
            .Should().Equal("15 Jan 2021", "New roof", "1 300");
}

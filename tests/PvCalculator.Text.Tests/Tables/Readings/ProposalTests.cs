using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

public class ProposalTests
{
    private static readonly Table Statement =
        TableOf("Date,Payee,Amount,Kind\n2021-01-15,Roofer,1000,Debit\n2022-03-04,Tenant,1200,Credit");

    private static readonly Table Scenarios = TableOf("Date,Low,High\n2021-01-01,-100,-100\n2022-01-01,120,260");

    [Fact]
    public void Each_column_is_given_its_role()
    {
        var reading = Proposal.For(Statement);
        reading.Time!.Name.Should().Be("Date");
        reading.Description!.Name.Should().Be("Payee");
        reading.Money.Select(column => column.Name).Should().Equal("Amount");
        reading.Type!.Name.Should().Be("Kind");
    }

    [Fact]
    public void Each_type_is_given_its_direction() => Proposal.For(Statement).DirectionByType
        .Should().Equal(new Dictionary<string, Direction> { ["Debit"] = Direction.Out, ["Credit"] = Direction.In });

    [Fact]
    public void The_flows_follow_the_reading_and_not_the_vocabulary()
    {
        var reversed = new Dictionary<string, Direction> { ["Debit"] = Direction.In, ["Credit"] = Direction.Out };
        var reading = Proposal.For(Statement) with { DirectionByType = reversed };
        FlowAssembly.Of(Statement, reading, Options()).Value!.Amounts.Should().Equal(1000, -1200);
    }

    [Fact]
    public void A_reading_with_a_question_keeps_the_roles_it_found()
    {
        var reading = Proposal.For(Scenarios);
        reading.Question!.Fault.Should().Be(TableFault.AmbiguousAmountColumn);
        reading.Time!.Name.Should().Be("Date");
    }

    [Fact]
    public void A_correction_answers_the_question()
    {
        var corrected = Correction.Apply(Scenarios, Proposal.For(Scenarios), new() { AmountColumn = "High" });
        corrected.Question.Should().BeNull();
        corrected.Money.Select(column => column.Name).Should().Equal("High");
    }

    [Fact]
    public void A_correction_that_names_no_column_is_asked_for_again()
    {
        var corrected = Correction.Apply(Scenarios, Proposal.For(Scenarios), new() { AmountColumn = "Middle" });
        corrected.Question!.Fault.Should().Be(TableFault.NoSuchColumn);
        corrected.Question.Asks.Should().Be(ReadingControl.AmountColumn);
    }
}

namespace PvCalculator.Text.Tables;

/// <summary>Proposes a reading of a table. Where it could only guess, the reading carries a question.</summary>
internal static class Proposal
{
    public static TableReading For(Table table) => Around(table, ColumnSurvey.Of(table), givenMoney: []);

    /// <summary>Proposes the other roles around the columns of money, if those are given.</summary>
    public static TableReading Around(Table table, ColumnSurvey[] columns, ColumnSurvey[] givenMoney)
    {
        var time = TimeChoice.Among([.. columns.Except(givenMoney)], areAmountsGiven: givenMoney.Length > 0);
        var money = time.Then(column => givenMoney.Length > 0 ? givenMoney : AmountChoice.Among(columns, column));
        var reading = new TableReading(columns) { Time = time.Value, Notes = money.Notes };
        if (money.HasFailed)
        {
            return reading with { Question = money.Failure };
        }

        return WithDescription(WithTypes(table, reading with { Money = money.Value }));
    }

    // Amounts that have signs of their own need none from a type.
    private static TableReading WithTypes(Table table, TableReading reading)
    {
        var areUnsigned = reading.Money is [{ HasNegatives: false }];
        if (!areUnsigned || reading.Others.FirstOrDefault(column => column.HoldsDirections) is not { } column)
        {
            return reading;
        }

        var types = table.Rows.Select(row => row[column.Index]).Distinct();
        return reading with { Type = column, DirectionByType = types.ToDictionary(type => type, Directions.Of) };
    }

    private static TableReading WithDescription(TableReading reading)
    {
        var headed = reading.Others.Where(column => column.Heading == Heading.Description);
        var inWords = reading.Others.Where(column => column != reading.Type && column.HoldsMostly(CellKind.Text));
        return reading with { Description = headed.Concat(inWords).FirstOrDefault() };
    }
}

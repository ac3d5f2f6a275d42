using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Calculators;

namespace PvCalculator.Web.Pages.Guides;

/// <summary>What a guide draws on. Its figures come from running the calculators, never from its own text.</summary>
public sealed record Guide(Calculator Calculator, Currency Currency, Locale Locale, string Root)
{
    private string Settings => Currency == Currency.Default && Locale == Locale.Default ? "" : $"currency={Currency.Code}&locale={Locale.Name}";

    public WorkedExample Run(string query)
    {
        var answer = new Answer(Calculator, new(QueryHelpers.ParseQuery($"{query}&{Settings}")));
        return new(answer, Root + answer.Path);
    }

    public string Page(string slug) => $"{Root}/{slug}{(Settings.Length > 0 ? "?" : "")}{Settings}";
}

public sealed class WorkedExample(Answer answer, string link)
{
    public string Link => link;

    /// <summary>A result, or else an input, as it stands in a sentence.</summary>
    public string this[string name] => answer.Report!.Results.FirstOrDefault(result => result.Name == name) is { } found
        ? found.Value.Show(answer.Inputs.Format)
        : Given(name);

    /// <summary>An input as it stands in a sentence.</summary>
    public string Given(string name)
    {
        var (format, number) = (answer.Inputs.Format, NumberReader.Read(answer.Inputs.Shown(name)).Value);
        return answer.Calculator.InputFields.Single(field => field.Name == name).Kind switch
        {
            FieldKind.Amount => format.ShortMoney(number),
            FieldKind.Percent => format.Percent(number),
            _ => format.Number(number),
        };
    }
}

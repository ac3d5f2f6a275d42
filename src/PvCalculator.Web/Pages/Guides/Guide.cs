using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Calculators;
using PvCalculator.Web.Input.Numbers;

namespace PvCalculator.Web.Pages.Guides;

/// <summary>What a guide draws on. Its figures come from running the calculators, never from its own text.</summary>
public sealed class Guide(Calculator calculator, Format format, string root)
{
    private string Settings => format.Currency == Currency.Default && format.Locale == Locale.Default ? "" : $"currency={format.Currency.Code}&locale={format.Locale.Name}";

    public WorkedExample Run(string query, string? slug = null)
    {
        var answer = new Answer(slug is null ? calculator : Catalog.All.Single(other => other.Slug == slug), new(QueryHelpers.ParseQuery($"{query}&{Settings}")));
        return new(answer, root + answer.Path);
    }

    public string Page(string slug) => $"{root}/{slug}{(Settings.Length > 0 ? "?" : "")}{Settings}";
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

using Microsoft.AspNetCore.Mvc;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Shared;

/// <summary>The model of a page whose form can carry a file of cash flows.</summary>
[TakesTurns]
public sealed class UploadPage<T>(T calculator) : CalculatorPage(calculator)
    where T : Calculator
{
    /// <summary>Typed flows go on to their link. A file's stay here, with the notes on how it was read.</summary>
    public async Task<IActionResult> OnPostAsync()
    {
        var entries = await PostedEntries.ReadAsync(Request, bodyIsFile: false);
        var answer = await Calculator.AnswerAsideAsync(entries);
        if (entries.Upload is not null || answer.Path is null)
        {
            return Show(answer);
        }

        Response.Headers.Location = Root + answer.Path;
        return StatusCode(StatusCodes.Status303SeeOther);
    }
}

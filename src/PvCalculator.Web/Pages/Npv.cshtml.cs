using Microsoft.AspNetCore.Mvc;
using PvCalculator.Web.Calculators.CashFlows;
using PvCalculator.Web.Hosting;

namespace PvCalculator.Web.Pages;

[TakesTurns]
public sealed class NpvPage(NpvCalculator calculator) : CalculatorPage(calculator)
{
    /// <summary>Typed flows go on to their link where they have one. A file's stay here, with the notes on how it was read.</summary>
    public async Task<IActionResult> OnPostAsync()
    {
        var inputs = await PostedInputs.ReadAsync(Request, bodyIsFile: false);
        var page = await UploadGate.RunAsideAsync(() => Show(inputs));
        if (Inputs.Upload is not null || Answer.Path is null)
        {
            return page;
        }

        Response.Headers.Location = Root + Answer.Path;
        return StatusCode(StatusCodes.Status303SeeOther);
    }
}

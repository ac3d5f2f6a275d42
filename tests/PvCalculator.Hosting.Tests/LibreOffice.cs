using System.Security;

namespace PvCalculator.Hosting.Tests;

internal static class LibreOffice
{
    // Semicolons, double quotes, UTF-8, from line 1, US English, and each cell as it is shown.
    private const string CsvFilter = "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,false,true,false";

    /// <summary>The formulas go in as an xlsx file has them, as a visitor would paste them into Excel.</summary>
    public static async Task<string[]> EvaluateAsync(IEnumerable<string> formulas)
    {
        var folder = Directory.CreateTempSubdirectory("pvcalc-calc-").FullName;
        var workbook = Path.Combine(folder, "formulas.xlsx");
        var values = Path.ChangeExtension(workbook, "csv");
        var profile = new Uri(Path.Combine(folder, "profile"));
        try
        {
            await File.WriteAllBytesAsync(workbook, Workbook.Of(formulas.Select(RowOf)));
            var (_, output) = await Programs.RunAsync(
                Programs.Require("soffice"),
                $"-env:UserInstallation={profile.AbsoluteUri}",
                "--headless",
                "--convert-to", CsvFilter,
                "--outdir", folder,
                workbook);
            File.Exists(values).Should().BeTrue(output);
            return await File.ReadAllLinesAsync(values);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>The number that a cell shows, or NaN if it shows an error.</summary>
    public static double ValueOf(string cell)
    {
        if (!double.TryParse(cell.TrimEnd('%'), CultureInfo.InvariantCulture, out var value))
        {
            return double.NaN;
        }

        return cell.EndsWith('%') ? value / 100 : value;
    }

    private static string RowOf(string formula)
    {
        var withoutEqualsSign = formula[1..];
        return Workbook.Row($"<c><f>{SecurityElement.Escape(withoutEqualsSign)}</f></c>");
    }
}

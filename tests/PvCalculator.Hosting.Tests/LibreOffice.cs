using System.Security;

namespace PvCalculator.Hosting.Tests;

internal static class LibreOffice
{
    // Semicolons, double quotes, UTF-8, from line 1, US English, and each cell as it is shown.
    private const string CsvFilter = "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,false,true,false";

    /// <summary>The formulas go in as an xlsx file has them, as a visitor would paste them into Excel.</summary>
    public static async Task<string[]> EvaluateAsync(IEnumerable<string> formulas)
    {
        var converted = await ConvertAsync([Workbook.Of(formulas.Select(RowOf))], CsvFilter, "csv");
        return System.Text.Encoding.UTF8.GetString(converted[0]).TrimEnd().ReplaceLineEndings("\n").Split('\n');
    }

    /// <summary>Opens each workbook and saves it again, which works out every formula that has no value.</summary>
    public static Task<byte[][]> RecalculateAsync(IReadOnlyList<byte[]> workbooks) =>
        ConvertAsync(workbooks, "xlsx", "xlsx");

    /// <summary>The number that a cell shows, or NaN if it shows an error.</summary>
    public static double ValueOf(string cell)
    {
        if (!double.TryParse(cell.TrimEnd('%'), CultureInfo.InvariantCulture, out var value))
        {
            return double.NaN;
        }

        return cell.EndsWith('%') ? value / 100 : value;
    }

    private static async Task<byte[][]> ConvertAsync(IReadOnlyList<byte[]> workbooks, string filter, string extension)
    {
        const int FilesAtOnce = 100;
        var folder = Directory.CreateTempSubdirectory("pvcalc-calc-").FullName;
        var (profile, converted) = (new Uri(Path.Combine(folder, "profile")), Path.Combine(folder, "converted"));
        var files = workbooks.Select((_, place) => Path.Combine(folder, $"{place}.xlsx")).ToList();
        try
        {
            await Task.WhenAll(files.Zip(workbooks, (file, bytes) => File.WriteAllBytesAsync(file, bytes)));
            foreach (var some in files.Chunk(FilesAtOnce))
            {
                string[] options =
                    [$"-env:UserInstallation={profile.AbsoluteUri}", "--headless", "--convert-to", filter];
                var (exitCode, output) =
                    await Programs.RunAsync(Programs.Require("soffice"), [.. options, "--outdir", converted, .. some]);
                exitCode.Should().Be(0, output);
            }

            return await Task.WhenAll(files.Select((_, place) =>
                File.ReadAllBytesAsync(Path.Combine(converted, $"{place}.{extension}"))));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string RowOf(string formula)
    {
        var withoutEqualsSign = formula[1..];
        return Workbook.Row($"<c><f>{SecurityElement.Escape(withoutEqualsSign)}</f></c>");
    }
}

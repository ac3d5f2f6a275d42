using PvCalculator.Web.Hosting;

return await CommandLine.RunAsync(args);

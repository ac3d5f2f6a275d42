var builder = WebApplication.CreateBuilder(args);
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
builder.Services.AddRazorPages();

var app = builder.Build();
app.MapRazorPages();
app.Run();

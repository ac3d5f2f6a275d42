using Microsoft.AspNetCore.Mvc.RazorPages;

namespace PvCalculator.Web.Shared;

/// <summary>Lists the everyday questions and the calculators, or those that fit what was typed.</summary>
public sealed class FinderPage(Menu menu, Finder finder) : PageModel
{
    public const string Path = "/questions";

    private const int LongestSearch = 300;

    public string Typed { get; private set; } = "";

    /// <summary>They are only passed on, so one that cannot be read is dropped.</summary>
    public Settings Settings { get; private set; } = null!;

    public bool FoundNothing { get; private set; }

    /// <summary>Where nothing narrows the list, the groups with the most everyday questions come first.</summary>
    public IReadOnlyList<MenuGroup> Groups { get; private set; } =
        [.. menu.Groups.OrderByDescending(group => group.ShortForms.Count())];

    public void OnGet()
    {
        var entries = new Entries(Request.Query);
        Settings = Settings.Read(entries).Value;
        Typed = Text.Phrases.Shorten(entries["q"], LongestSearch);
        var found = finder.Find(Typed);
        FoundNothing = Typed.Length > 0 && found.Count == 0;
        Groups = found.Count > 0 ? [new("Best matches", found)] : Groups;
    }
}

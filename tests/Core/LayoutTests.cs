using System.Text.RegularExpressions;

namespace FormState.Core.Tests;

public class LayoutTests
{
    private static readonly string[] FoldersFromTheTop =
    [
        "Forms",
        "Widgets",
        "Validation",
        "Localization",
        "Input",
        "Errors",
        "Budgets",
    ];

    [Fact]
    public void Core_references_neither_a_web_framework_nor_a_database() =>
        Assert.DoesNotContain(typeof(FormEngine).Assembly.GetReferencedAssemblies(), assembly =>
            assembly.Name.Contains("AspNetCore") || assembly.Name.Contains("EntityFramework")
        );

    [Fact]
    public void A_folder_uses_only_those_below_it()
    {
        foreach (var (level, folder) in FoldersFromTheTop.Index())
        {
            foreach (
                var file in Directory.GetFiles(
                    Repository.PathOf($"src/Core/{folder}"),
                    "*.cs",
                    SearchOption.AllDirectories
                )
            )
            {
                var used = Regex
                    .Matches(File.ReadAllText(file), @"FormState\.Core\.(\w+)")
                    .Select(match => match.Groups[1].Value);

                Assert.False(used.Intersect(FoldersFromTheTop[..level]).Any(), $"{file} uses a folder above its own.");
            }
        }
    }
}

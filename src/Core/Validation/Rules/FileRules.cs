using System.Globalization;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on uploads. Only a stored form's file fields have any.</summary>
internal static class FileRules
{
    private delegate bool FileTest(FileFacts file);

    private delegate bool SizeTest(double width, double height);

    public static IEnumerable<Rule> All() =>
        [
            ForFiles("file", "", _ => _ => true),
            new("image", "mode?", BindImage) { Traits = FieldTraits.File },
            ForFiles("mimetypes", "values+", BindMediaTypes),
            ForFiles("mimes", "values+", BindMimes),
            ForFiles("extensions", "values+", BindExtensions),
            ForFiles("dimensions", "values+", BindDimensions),
        ];

    private static Rule ForFiles(string name, string signature, Func<RuleArguments, FileTest> bind) =>
        new(name, signature, arguments => OnUpload(bind(arguments))) { Traits = FieldTraits.File };

    private static Test OnUpload(FileTest test) => field => field.FindFile(field.Value) is { } file && test(file);

    private static Test BindImage(RuleArguments arguments)
    {
        var allowSvg = arguments.Option("allow_svg");
        var isImage = OnUpload(file =>
            MediaTypes.IsRasterImage(file.MediaType) || (allowSvg && file.MediaType == MediaTypes.Svg)
        );
        return field => isImage(field) || field.Fail(allowSvg ? "image.svg" : "image");
    }

    private static FileTest BindMediaTypes(RuleArguments arguments) => HasTypeOf(arguments.Values);

    private static FileTest HasTypeOf(IEnumerable<string> names)
    {
        var accepted = names.SelectMany(MediaTypes.AcceptedBy).ToHashSet();
        return file => accepted.Contains(file.MediaType);
    }

    private static FileTest BindMimes(RuleArguments arguments)
    {
        var extensions = arguments.CaseInsensitiveSet();
        if (extensions.FirstOrDefault(extension => MediaTypes.ForExtension(extension) is null) is { } unknown)
        {
            arguments.Refuse(
                $"{Wording.Quote(unknown)} files can't be told from their content. Use `extensions` for them."
            );
        }

        return HasTypeOf(extensions.Select(MediaTypes.ForExtension).OfType<string>());
    }

    private static FileTest BindExtensions(RuleArguments arguments)
    {
        var extensions = arguments.CaseInsensitiveSet();
        return file => extensions.Contains(Path.GetExtension(file.Name).TrimStart('.'));
    }

    private static FileTest BindDimensions(RuleArguments arguments)
    {
        var tests = arguments.Values.Select(ParseConstraint).OfType<SizeTest>().ToList();
        if (tests.Count < arguments.Values.Length)
        {
            arguments.Refuse("Give constraints such as min_width=100, max_height=800 or ratio=3/2.");
        }

        // A drawing has no size in pixels, so it passes, as in Laravel.
        return file =>
            file.MediaType == MediaTypes.Svg
            || (file is { Width: { } width, Height: { } height } && tests.TrueForAll(test => test(width, height)));
    }

    private static SizeTest? ParseConstraint(string constraint)
    {
        Work.Spend(8, bytes: 100);
        var parts = constraint.Split('=', 2, StringSplitOptions.TrimEntries);
        var bound = parts[^1].Split('/', 3) is [var numerator, var denominator]
            ? ParseNumber(numerator) / ParseNumber(denominator)
            : ParseNumber(parts[^1]);
        if (!double.IsFinite(bound))
        {
            return null;
        }

        return parts[0] switch
        {
            "width" => (width, _) => width == bound,
            "min_width" => (width, _) => width >= bound,
            "max_width" => (width, _) => width <= bound,
            "height" => (_, height) => height == bound,
            "min_height" => (_, height) => height >= bound,
            "max_height" => (_, height) => height <= bound,
            "ratio" => (width, height) => HasRatio(width, height, bound),
            "min_ratio" => (width, height) => width / height >= bound,
            "max_ratio" => (width, height) => width / height <= bound,
            _ => null,
        };
    }

    // Whole pixels can only come so near to a ratio.
    private static bool HasRatio(double width, double height, double ratio)
    {
        var tolerance = 1 / (Math.Max((width + height) / 2, height) + 1);
        return Math.Abs((width / height) - ratio) <= tolerance;
    }

    private static double ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN;
}

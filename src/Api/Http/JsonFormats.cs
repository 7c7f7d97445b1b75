using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using FormState.Api.Http.Converters;
using FormState.Contracts.Calendars;

namespace FormState.Api.Http;

/// <summary>The clean form of the API's JSON. Reading it is strict, since whatever it refuses gets a second, forgiving read.</summary>
internal sealed class JsonFormats(Limits limits)
{
    private readonly JsonSerializerOptions requestOptions = new(Options) { MaxDepth = limits.Depth };

    public static JsonWriterOptions WriterOptions { get; } = new() { Encoder = MinimalJsonEncoder.Instance, SkipValidation = true };

    public static JsonSerializerOptions Options { get; } = new()
    {
        TypeInfoResolver = ApiJsonContext.Default.WithAddedModifier(RefuseNullEntries),
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        AllowDuplicateProperties = false,
        Encoder = MinimalJsonEncoder.Instance,
        MaxDepth = 1000,
        Converters = { new LocalDateConverter(), new YearMonthConverter(), new InstantConverter(), new DecimalConverter(), new EnumConverterFactory() },
    };

    /// <summary>The same format, with faster converters for the bulk of a calendar.</summary>
    private static JsonSerializerOptions ReplyOptions { get; } = new(Options)
    {
        Converters =
        {
            new CalendarDayConverter(InfoOf<CalendarDay>(Options)),
            new LocaleListConverter<IReadOnlyList<Weekday>>(InfoOf<IReadOnlyList<Weekday>>(Options)),
            new LocaleListConverter<IReadOnlyList<MonthChoice>>(InfoOf<IReadOnlyList<MonthChoice>>(Options)),
        },
    };

    public static JsonTypeInfo<T> Written<T>() => Cached<T>.Plain;

    public static JsonTypeInfo<T> ForReplies<T>() => Cached<T>.Reply;

    /// <summary>The same format with the nesting limit.</summary>
    public JsonTypeInfo<T> ForRequests<T>() => InfoOf<T>(requestOptions);

    public static string Serialize<T>(T value) => JsonSerializer.Serialize(value, Written<T>());

    /// <summary>Reads what <see cref="Serialize"/> wrote.</summary>
    public static T Deserialize<T>(string json) => JsonSerializer.Deserialize(json, Written<T>()) ?? throw new JsonException("Stored JSON is null.");

    // Nullable annotations don't reach a collection's entries, so [null] would pass as clean.
    private static void RefuseNullEntries(JsonTypeInfo type)
    {
        if (type is { Kind: JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary, ElementType.IsValueType: false })
        {
            type.OnDeserialized = collection =>
            {
                foreach (var entry in (collection as IDictionary)?.Values ?? (IEnumerable)collection)
                {
                    _ = entry ?? throw new JsonException("An entry is null.");
                }
            };
        }
    }

    // Options that are not read-only make their metadata anew on each call.
    private static JsonTypeInfo<T> InfoOf<T>(JsonSerializerOptions options)
    {
        options.MakeReadOnly();
        return (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
    }

    private static class Cached<T>
    {
        public static readonly JsonTypeInfo<T> Plain = InfoOf<T>(Options);
        public static readonly JsonTypeInfo<T> Reply = InfoOf<T>(ReplyOptions);
    }
}

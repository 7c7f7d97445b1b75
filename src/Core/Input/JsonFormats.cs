using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using FormState.Contracts.Calendars;
using FormState.Core.Input.Converters;
using NodaTime.Serialization.SystemTextJson;

namespace FormState.Core.Input;

/// <summary>
/// The clean form of the API's JSON. Reading it is strict, since whatever it refuses gets a second, forgiving read.
/// </summary>
internal static class JsonFormats
{
    public const string ContentType = "application/json; charset=utf-8";

    public static JsonWriterOptions WriterOptions { get; } =
        new() { Encoder = MinimalJsonEncoder.Instance, SkipValidation = true };

    public static JsonSerializerOptions Options { get; } =
        new()
        {
            TypeInfoResolver = ContractsJsonContext.Default.WithAddedModifier(RefuseNullEntries),
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,
            Encoder = MinimalJsonEncoder.Instance,
            MaxDepth = 1000,
            Converters =
            {
                new LocalDateConverter(),
                new BoundedConverter<YearMonth>(NodaConverters.YearMonthConverter, IsoDate.IsInRange),
                new BoundedConverter<Instant>(NodaConverters.InstantConverter, IsoDate.IsInRange),
                new DecimalConverter(),
                new EnumConverterFactory(),
            },
        };

    /// <summary>The same format, with faster converters for the bulk of a calendar and of a repeater.</summary>
    private static JsonSerializerOptions ReplyOptions { get; } =
        new(Options)
        {
            Converters = { RepeaterItemConverter.Instance, new CalendarGridConverter(InfoOf<CalendarGrid>(Options)) },
        };

    public static JsonTypeInfo<T> Plain<T>() => Cached<T>.Plain;

    public static JsonTypeInfo<T> ForReplies<T>() => Cached<T>.Reply;

    /// <summary>The same format with the nesting limit, and a faster converter for rows.</summary>
    public static JsonTypeInfo<T> ForRequests<T>(Limits limits) =>
        InfoOf<T>(
            new JsonSerializerOptions(Options)
            {
                MaxDepth = limits.Depth,
                Converters = { RepeaterItemConverter.Instance },
            }
        );

    public static string Serialize<T>(T value) => JsonSerializer.Serialize(value, Plain<T>());

    /// <summary>A record as a tree, for a reply that holds it as plain JSON.</summary>
    public static JsonMap ToMap<T>(T value) => JsonMap.Parse(Serialize(value));

    /// <summary>Reads what <see cref="Serialize"/> wrote.</summary>
    public static T Deserialize<T>(string json) =>
        JsonSerializer.Deserialize(json, Plain<T>()) ?? throw new JsonException("Stored JSON is null.");

    // Nullable annotations don't reach a collection's entries, so [null] would pass as clean.
    private static void RefuseNullEntries(JsonTypeInfo type)
    {
        if (
            type is { Kind: JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary, ElementType.IsValueType: false }
        )
        {
            type.OnDeserialized = ThrowOnNullEntry;
        }
    }

    private static void ThrowOnNullEntry(object collection)
    {
        var entries = collection is IDictionary dictionary ? dictionary.Values : (IEnumerable)collection;
        foreach (var entry in entries)
        {
            if (entry is null)
            {
                throw new JsonException("An entry is null.");
            }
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

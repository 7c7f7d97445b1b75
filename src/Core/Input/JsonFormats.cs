using System.Collections;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using FormState.Contracts.Calendars;
using FormState.Core.Budgets;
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
            TypeInfoResolver = ContractsJsonContext
                .Default.WithAddedModifier(RefuseNullEntries)
                .WithAddedModifier(ChargeRecords),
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
                LongTextConverter.Instance,
                new CountedRuleListConverter(),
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
    public static JsonTypeInfo<T> ForRequests<T>(Limits limits)
    {
        var options = new JsonSerializerOptions(Options)
        {
            MaxDepth = limits.Depth,
            Converters = { RepeaterItemConverter.Instance },
        };

        // It only matters for writing, and the framework's own converter reads faster.
        options.Converters.Remove(LongTextConverter.Instance);
        return InfoOf<T>(options);
    }

    public static string Serialize<T>(T value)
    {
        using var buffer = new PooledBuffer(4096);
        buffer.WriteJson(value, Plain<T>());
        return Encoding.UTF8.GetString(buffer.Written.Span);
    }

    /// <summary>A record as a tree, for a reply that holds it as plain JSON.</summary>
    public static JsonMap ToMap<T>(T value)
    {
        using var buffer = new PooledBuffer(4096);
        buffer.WriteJson(value, Plain<T>());
        Work.Spend(40);
        JsonWeight.Charge(buffer.Written.Span);
        return (JsonMap)JsonData.Parse(buffer.Written.Span, new JsonReaderOptions { MaxDepth = Options.MaxDepth });
    }

    /// <summary>Reads what <see cref="Serialize"/> wrote.</summary>
    public static T Deserialize<T>(string json) =>
        JsonSerializer.Deserialize(Encoding.UTF8.GetBytes(json), Plain<T>())
        ?? throw new JsonException("Stored JSON is null.");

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

    // A record has room for all its members, even where its JSON is just {}.
    private static void ChargeRecords(JsonTypeInfo type)
    {
        if (type.Kind == JsonTypeInfoKind.Object)
        {
            var members = type.Properties.Count;
            type.OnDeserialized = _ => Work.Spend(4 + (members / 2), bytes: 16 * members);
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

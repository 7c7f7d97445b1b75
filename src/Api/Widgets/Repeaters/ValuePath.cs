namespace FormState.Api.Widgets.Repeaters;

internal static class ValuePath
{
    /// <summary>
    /// A copy of the data with a value at the path; missing and blank steps become objects.
    /// Null where that would overwrite a value or leave a gap in a list.
    /// </summary>
    public static JsonData? Set(JsonData? data, ReadOnlySpan<string> path, JsonData value, ref int copied)
    {
        if (path is not [var key, .. var rest])
        {
            return value;
        }

        data = data is null || data.IsNull || data.AsString == "" ? JsonMap.Empty : data;
        if (data is not JsonContainer container || Set(container.Find(key), rest, value, ref copied) is not { } inner)
        {
            return null;
        }

        copied += container.Count;
        return container switch
        {
            JsonMap map => map.With(key, inner),
            JsonList list when JsonList.PositionOf(key) is >= 0 and var index && index <= list.Count => list.With(index, inner),
            _ => null,
        };
    }
}

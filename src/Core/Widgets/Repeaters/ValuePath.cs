namespace FormState.Core.Widgets.Repeaters;

internal static class ValuePath
{
    /// <summary>
    /// A copy of the data with a value at the path; missing and blank steps become objects.
    /// Null where that would overwrite a value or leave a gap in a list.
    /// </summary>
    /// <param name="copied">Grows by the number of members that had to be copied.</param>
    public static JsonData? Set(JsonData? data, ReadOnlySpan<string> path, JsonData value, ref int copied)
    {
        if (path is not [var key, .. var rest])
        {
            return value;
        }

        var isBlank = data is null || data.IsNull || data.AsString == "";
        var container = isBlank ? JsonMap.Empty : data as JsonContainer;
        if (container is null)
        {
            return null;
        }

        var inner = Set(container.Find(key), rest, value, ref copied);
        if (inner is null)
        {
            return null;
        }

        copied += container.Count;
        var index = JsonList.PositionOf(key);
        return container switch
        {
            JsonMap map => map.With(key, inner),
            JsonList list when index >= 0 && index <= list.Count => list.With(index, inner),
            _ => null,
        };
    }
}

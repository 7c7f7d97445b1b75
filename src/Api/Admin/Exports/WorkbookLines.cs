using System.Text.Json;
using FormState.Core.Input;

namespace FormState.Api.Admin.Exports;

/// <summary>
/// The rows of a workbook as they are stored: a line of JSON each, with a kind and a text for each cell. Unlike from a
/// finished workbook, a deleted submission can be cut out of these.
/// </summary>
internal static class WorkbookLines
{
    public static void Write(Stream stream, IEnumerable<Cell> cells)
    {
        using (var json = new Utf8JsonWriter(stream, JsonFormats.WriterOptions))
        {
            json.WriteStartArray();
            foreach (var cell in cells)
            {
                json.WriteNumberValue((int)cell.Kind);
                json.WriteStringValue(cell.Text);
            }

            json.WriteEndArray();
        }

        stream.WriteByte((byte)'\n');
    }

    public static List<List<Cell>> Read(byte[] lines)
    {
        var rows = new List<List<Cell>>();
        var json = new Utf8JsonReader(lines, new JsonReaderOptions { AllowMultipleValues = true });
        var kind = CellKind.Empty;
        while (lines.Length > 0 && json.Read())
        {
            switch (json.TokenType)
            {
                case JsonTokenType.StartArray:
                    rows.Add([]);
                    break;
                case JsonTokenType.Number:
                    kind = (CellKind)json.GetInt32();
                    break;
                case JsonTokenType.String:
                    rows[^1].Add(new Cell(kind, json.GetString() ?? ""));
                    break;
            }
        }

        return rows;
    }
}

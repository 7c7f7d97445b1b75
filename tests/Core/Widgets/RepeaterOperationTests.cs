using FormState.Contracts.Repeaters;

namespace FormState.Core.Tests.Widgets;

public class RepeaterOperationTests
{
    private const string Rows =
        """ "template":{"n":0},"items":[{"id":"a","values":{"n":1}},{"id":"b","values":{"n":2}},{"id":"c","values":{"n":3}}] """;

    private const string Nested = """
        "children":{"parts":{"template":{"p":0},"maxItems":3}},
        "items":[{"id":"a","children":{"parts":[{"id":"x","values":{"p":1}},{"id":"y","values":{"p":2}}]}}]
        """;

    [Theory]
    [InlineData("""{"op":"add","newId":"d"}""", "a b c d", "1 2 3 0", "d")]
    [InlineData("""{"op":"add","newId":"d","index":1,"values":{"n":9}}""", "a d b c", "1 9 2 3", "d")]
    [InlineData("""{"op":"add","newId":"d","index":-5}""", "d a b c", "0 1 2 3", "d")]
    [InlineData("""{"op":"duplicate","id":"a","newId":"d"}""", "a d b c", "1 1 2 3", "d")]
    [InlineData("""{"op":"duplicate","id":"c","newId":"d","values":{"n":9}}""", "a b c d", "1 2 3 9", "d")]
    [InlineData("""{"op":"delete","id":"b"}""", "a c", "1 3", "b")]
    [InlineData("""{"op":"update","id":"b","values":{"n":9}}""", "a b c", "1 9 3", "b")]
    [InlineData("""{"op":"tap","id":"c","values":{"n":9}}""", "a b c", "1 2 9", "c")]
    [InlineData("""{"op":"set","id":"a","path":"n","value":null}""", "a b c", "null 2 3", "a")]
    [InlineData("""{"op":"move","id":"a","index":1}""", "b a c", "2 1 3", "a")]
    [InlineData("""{"op":"move","id":"a","index":99}""", "b c a", "2 3 1", "a")]
    [InlineData("""{"op":"reorder","ids":["c","a","b"]}""", "c a b", "3 1 2", "-")]
    [InlineData("""{"op":"clear","id":"","value":"","ids":[]}""", "", "", "-")]
    public void An_operation_changes_the_rows(string operation, string ids, string numbers, string resultId)
    {
        var view = Mutate(Rows, operation);

        Assert.Equal((ids, numbers), (view.At("state.items.*.id"), view.At("values.*.n")));
        Assert.Equal(("true", resultId), (view.At("results.0.applied"), view.At("results.0.id?")));
        Assert.Equal(view.Ok().Values.Count, view.Ok().Count);
    }

    [Theory]
    [InlineData("""{"op":"add","parentId":"a","child":"parts"}""", "1 2 0")]
    [InlineData("""{"op":"move","id":"y","index":0}""", "2 1")]
    [InlineData("""{"op":"delete","id":"x"}""", "2")]
    [InlineData("""{"op":"reorder","parentId":"a","child":"parts","ids":["y","x"]}""", "2 1")]
    [InlineData("""{"op":"clear","parentId":"a","child":"parts"}""", "")]
    [InlineData("""{"op":"duplicate","id":"a"},{"op":"set","id":"x","path":"p","value":9}""", "9 2 1 2")]
    [InlineData("""{"op":"add","values":{"parts":[{"p":7}]}}""", "1 2 7")]
    public void Nested_rows_are_reached_by_their_ids(string operations, string parts) =>
        Assert.Equal(parts, Mutate(Nested, operations).At("values.*.parts.*.p"));

    [Theory]
    [InlineData("""{"op":"delete","id":"a"}""")]
    [InlineData("""{"op":"clear"}""")]
    public void The_ids_inside_a_removed_row_are_free_again(string removal) =>
        Assert.Equal("x", Mutate(Nested, removal + """,{"op":"add","newId":"x"}""").At("state.items.*.id"));

    [Theory]
    [InlineData("{}", "box.width", """{"box":{"width":9}}""")]
    [InlineData("""{"box":""}""", "box.width", """{"box":{"width":9}}""")]
    [InlineData("""{"box":null}""", "box.width", """{"box":{"width":9}}""")]
    [InlineData("""{"tags":[1,2]}""", "tags.0", """{"tags":[9,2]}""")]
    [InlineData("""{"tags":[1,2]}""", "tags.2", """{"tags":[1,2,9]}""")]
    [InlineData("{}", @"a\\.b", """{"a.b":9}""")]
    public void Set_follows_a_dotted_path(string before, string path, string after) =>
        Assert.Equal(
            after,
            Mutate(
                    $$""" "items":[{"id":"a","values":{{before}}}] """,
                    $$"""{"op":"set","id":"a","path":"{{path}}","value":9}"""
                )
                .At("values.0")
        );

    [Theory]
    [InlineData("""{"op":"duplicate","id":"a"}""", "1 4 2 3")]
    [InlineData("""{"op":"add"},{"op":"set","id":"a","path":"n","value":10},{"op":"add"}""", "10 2 3 4 11")]
    [InlineData("""{"op":"add","newId":"d"},{"op":"delete","id":"d"},{"op":"delete","id":"c"},{"op":"add"}""", "1 2 3")]
    [InlineData(
        """{"op":"add","newId":"d"},{"op":"add","values":{"n":4}},{"op":"delete","id":"d"},{"op":"add"}""",
        "1 2 3 4 5"
    )]
    public void A_sequence_goes_on_from_the_highest_sibling(string operations, string numbers) =>
        Assert.Equal(
            numbers,
            Mutate(Rows + ""","generators":{"n":{"type":"sequence"}}""", operations).At("values.*.n")
        );

    [Theory]
    [InlineData(Rows, """{"op":"delete","id":"z"}""", "notFound")]
    [InlineData(Nested, """{"op":"add","parentId":"z","child":"parts"}""", "notFound")]
    [InlineData(Rows + ""","maxItems":3""", """{"op":"add"}""", "maxItems")]
    [InlineData(Rows + ""","maxItems":3""", """{"op":"duplicate","id":"a"}""", "maxItems")]
    [InlineData(Rows + ""","minItems":3""", """{"op":"delete","id":"a"}""", "minItems")]
    [InlineData(Rows + ""","minItems":1""", """{"op":"clear"}""", "minItems")]
    [InlineData(Rows + ""","addable":false""", """{"op":"add"}""", "notAllowed")]
    [InlineData(Rows + ""","duplicable":false""", """{"op":"duplicate","id":"a"}""", "notAllowed")]
    [InlineData(Rows + ""","deletable":false""", """{"op":"delete","id":"a"}""", "notAllowed")]
    [InlineData(Rows + ""","deletable":false""", """{"op":"clear"}""", "notAllowed")]
    [InlineData(Rows + ""","reorderable":false""", """{"op":"move","id":"a","index":1}""", "notAllowed")]
    [InlineData(Rows + ""","reorderable":false""", """{"op":"reorder","ids":["c","b","a"]}""", "notAllowed")]
    [InlineData(Nested, """{"op":"add","newId":"x"}""", "idTaken")]
    public void A_refused_operation_gives_its_reason_and_changes_nothing(string state, string operation, string reason)
    {
        var view = Mutate(state, operation);

        Assert.Equal(("false", reason), (view.At("results.0.applied"), view.At("results.0.reason")));
        Assert.Equal(Mutate(state, "").At("state"), view.At("state"));
    }

    [Theory]
    [InlineData(Rows, "{}", "op", "add, duplicate")]
    [InlineData(Rows, """{"op":"delete"}""", "id", "`delete` needs")]
    [InlineData(Rows, """{"op":"update","id":"a"}""", "values", "needs")]
    [InlineData(Rows, """{"op":"move","id":"a"}""", "index", "needs")]
    [InlineData(Rows, """{"op":"set","id":"a","value":1}""", "path", "needs")]
    [InlineData(Rows, """{"op":"set","id":"a","path":"n"}""", "value", "needs")]
    [InlineData(Rows, """{"op":"reorder"}""", "ids", "needs")]
    [InlineData(Rows, """{"op":"add","parentId":"a"}""", "child", "needs")]
    [InlineData(Rows, """{"op":"add","child":"parts"}""", "parentId", "needs")]
    [InlineData(Rows, """{"op":"clear","id":"a"}""", "id", "does not take")]
    [InlineData(Rows, """{"op":"clear","value":0}""", "value", "does not take")]
    [InlineData(Rows, """{"op":"clear","ids":["a"]}""", "ids", "does not take")]
    [InlineData(Rows, """{"op":"delete","id":"a","newId":"?"}""", "newId", "does not take")]
    [InlineData(Rows, """{"op":"add","newId":"a b"}""", "newId", "1 to 64")]
    [InlineData(Rows, """{"op":"reorder","ids":[]}""", "ids", "3 rows exactly once")]
    [InlineData(Rows, """{"op":"reorder","ids":["a","b","c","a"]}""", "ids", "exactly once")]
    [InlineData(Nested, """{"op":"reorder","ids":["x"]}""", "ids", "exactly once")]
    [InlineData(Rows, """{"op":"set","id":"a","path":"n.x","value":1}""", "path", "through a plain value")]
    [InlineData(Rows, """{"op":"set","id":"a","path":"a..b","value":1}""", "path", "no empty part")]
    [InlineData(
        """ "items":[{"id":"a","values":{"t":[]}}] """,
        """{"op":"set","id":"a","path":"t.1","value":1}""",
        "path",
        "past the end"
    )]
    [InlineData(
        """ "items":[{"id":"a","values":{"t":[]}}] """,
        """{"op":"set","id":"a","path":"t.x","value":1}""",
        "path",
        "past the end"
    )]
    [InlineData(Nested, """{"op":"set","id":"a","path":"parts.0","value":1}""", "path", "nested repeater")]
    [InlineData(Nested, """{"op":"update","id":"a","values":{"parts":[]}}""", "values.parts", "nested repeater")]
    [InlineData(Nested, """{"op":"add","values":{"parts":[{},{},{},{}]}}""", "values.parts", "maxItems")]
    [InlineData(Nested, """{"op":"add","parentId":"a","child":"part"}""", "child", "Did you mean `parts`?")]
    public void A_malformed_operation_names_its_member(string state, string operation, string member, string message) =>
        Mutate(state, operation).IsInvalidAt($"operations.0.{member}", message);

    [Theory]
    [InlineData(""" "items":[{}] """, "state.items.0.id", "1 to 64")]
    [InlineData(
        """ "children":{"k":{}},"items":[{"id":"a","children":{"k":[{"id":"a"}]}}] """,
        "state.items.0.children.k.0.id",
        "Another row"
    )]
    [InlineData(
        """ "items":[{"id":"z"},{"id":"a","children":{"k":[]}}] """,
        "state.items.1.children.k",
        "no nested repeater `k`"
    )]
    [InlineData(""" "minItems":-1 """, "state.minItems", "0 to")]
    public void A_malformed_state_names_its_member(string state, string path, string message) =>
        Mutate(state, "").IsInvalidAt(path, message);

    [Fact]
    public void A_long_list_keeps_the_order_of_a_plain_one()
    {
        var step = Gen.Select(
            Gen.OneOf(RepeaterOp.Duplicate, RepeaterOp.Duplicate, RepeaterOp.Move, RepeaterOp.Delete),
            Gen.Int[0, 99],
            Gen.Int[0, 400]
        );
        Property.Holds(
            step.Array[600, 900],
            steps =>
            {
                var plain = Enumerable.Range(0, 300).Select(index => $"r{index}").ToList();
                var state = new RepeaterState { Items = [.. plain.Select(id => new RepeaterItem { Id = id })] };
                var operations = new List<RepeaterOperation>();
                foreach (var (op, position, index) in steps)
                {
                    var operation = new RepeaterOperation { Op = op, Id = plain[position] };
                    if (op == RepeaterOp.Duplicate)
                    {
                        operation.NewId = $"n{operations.Count}";
                        plain.Insert(position + 1, operation.NewId);
                    }
                    else
                    {
                        plain.RemoveAt(position);
                    }

                    if (op == RepeaterOp.Move)
                    {
                        operation.Index = index;
                        plain.Insert(Math.Min(index, plain.Count), operation.Id);
                    }

                    operations.Add(operation);
                }

                var view = Engine.MutateRepeater(new RepeaterMutation { State = state, Operations = operations }).Ok();

                Assert.Equal(plain, view.State.Items.Select(item => item.Id));
            },
            count: 5
        );
    }

    [Fact]
    public void After_any_operations_ids_are_unique_counts_are_in_bounds_and_the_state_can_be_sent_back()
    {
        var id = Gen.OneOf("a", "b", "c", "x", "y");
        var operation = Gen.OneOf(
            id.Select(made => $$"""{"op":"add","newId":"{{made}}"}"""),
            Gen.Select(id, id, (source, made) => $$"""{"op":"duplicate","id":"{{source}}","newId":"{{made}}"}"""),
            id.Select(row => $$"""{"op":"delete","id":"{{row}}"}"""),
            Gen.Select(id, Gen.Int[-1, 8], (row, index) => $$"""{"op":"move","id":"{{row}}","index":{{index}}}""")
        );

        Property.Holds(operation.Array[0, 20], operations =>
        {
            var view = Mutate(Nested + ""","minItems":1,"maxItems":3""", string.Join(',', operations));
            var items = view.Ok().State.Items;

            Assert.Distinct(items.Concat(items.SelectMany(item => item.Children["parts"])).Select(item => item.Id));
            Assert.InRange(items.Count, 1, 3);
            Assert.All(items, item => Assert.InRange(item.Children["parts"].Count, 0, 3));
            Assert.Equal(
                view.At("state"),
                Engine.MutateRepeater(new RepeaterMutation { State = view.Value.State }).At("state")
            );
        });
    }

    private static Result<RepeaterView> Mutate(string state, string operations) =>
        Engine.MutateRepeater(ReadMutation<RepeaterMutation>(state, operations));
}

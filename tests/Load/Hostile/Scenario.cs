using System.Text.RegularExpressions;
using static FormState.Load.Hostile.Dice;

namespace FormState.Load.Hostile;

/// <summary>The requests that one seed stands for.</summary>
internal static partial class Scenario
{
    private const int MaxBodyBytes = 8 << 20;

    public static async Task<List<Outcome>> PlayAsync(MeteredServer server, int seed, int salt)
    {
        // Small requests are the ones that can cost most for their size.
        var room = new Random(seed).Next(100) switch
        {
            < 30 => 6_000,
            < 70 => 40_000,
            < 93 => 300_000,
            < 98 => 2_000_000,
            _ => MaxBodyBytes,
        };
        var dice = new Dice(~seed, room, salt);
        var kind = dice.Between(0, 9);
        if (kind >= 8)
        {
            return await PlayStoredAsync(server, new HostileForm(dice), $"f{seed}-{salt}");
        }

        var request = kind switch
        {
            < 2 => HostileRules.Validate(dice),
            < 4 => HostileWidgets.Any(dice),
            _ => Evaluate(new HostileForm(dice)),
        };

        // A comment sends the body through the forgiving reader.
        request = dice.OneIn(5) ? request with { Body = $"/**/{request.Body}" } : request;
        return request.Bytes > MaxBodyBytes ? [] : [await server.SendAsync(request)];
    }

    /// <summary>Publishes a form, and then does to it what anyone may.</summary>
    public static async Task<List<Outcome>> PlayStoredAsync(
        MeteredServer server,
        string key,
        string definition,
        string values,
        string flatValues
    )
    {
        var outcomes = new List<Outcome>();
        async Task<Outcome> Send(Request request)
        {
            outcomes.Add(await server.SendAsync(request));
            return outcomes[^1];
        }

        var published = await Send(new Request("PUT", $"/v1/admin/forms/{key}", definition));
        if (published.Status >= 300)
        {
            return outcomes;
        }

        // The first use of a version compiles it, which no request pays for.
        await server.SendAsync(new Request("GET", $"/v1/forms/{key}", ""));
        await Send(new Request("GET", $"/v1/forms/{key}", ""));
        await Send(
            new Request("POST", $"/v1/forms/{key}/submissions", values) { Headers = [("Idempotency-Key", "once")] }
        );
        await Send(
            new Request("POST", $"/v1/forms/{key}/submissions", flatValues)
            {
                ContentType = "application/x-www-form-urlencoded",
                Headers = [("Accept", "text/html"), ("Accept-Language", "de")],
            }
        );
        var created = await Send(new Request("POST", $"/v1/forms/{key}/drafts", Object(("values", values))));
        if (created.Status == 201)
        {
            var draft = $"/v1/drafts/{Id().Match(created.Reply).Groups[1].Value}";
            (string, string)[] token = [("Draft-Token", Token().Match(created.Reply).Groups[1].Value)];
            await Send(new Request("POST", $"{draft}/next", Object(("values", values))) { Headers = token });
            await server.SendAsync(new Request("DELETE", draft, "") { Headers = token });
        }

        return outcomes;
    }

    private static async Task<List<Outcome>> PlayStoredAsync(MeteredServer server, HostileForm form, string key)
    {
        string[] bodies = [form.Definition, form.Values, form.FlatValues];
        return bodies.Any(body => System.Text.Encoding.UTF8.GetByteCount(body) > MaxBodyBytes - 100)
            ? []
            : await PlayStoredAsync(server, key, form.Definition, form.Values, form.FlatValues);
    }

    private static Request Evaluate(HostileForm form) =>
        new("POST", "/v1/evaluate", Object(("definition", form.Definition), ("values", form.Values)));

    [GeneratedRegex("\"id\":\"([^\"]+)\"")]
    private static partial Regex Id();

    [GeneratedRegex("\"token\":\"([^\"]+)\"")]
    private static partial Regex Token();
}

using System.Globalization;
using FormState.Load.Support;

namespace FormState.Load.Http;

/// <summary>Resident memory while no request is like an earlier one, so that every cache keeps missing.</summary>
internal static class Soak
{
    public static async Task RunAsync(int minutes)
    {
        string[] cultures =
        [
            .. CultureInfo
                .GetCultures(CultureTypes.AllCultures)
                .Select(culture => culture.Name)
                .Where(name => name.Length > 0),
        ];
        using var server = await Server.FormState();
        var sent = 0;
        for (var minute = 1; minute <= minutes; minute++)
        {
            var before = sent;
            sent += await Clients.Run(16, Clients.For(60), call =>
            {
                var number = before + call;
                var locale = $"{cultures[number / 2 % cultures.Length]}-x-{number:x}";
                return number % 2 == 0
                    ? server.Send(
                        "POST",
                        "/v1/calendars/grid",
                        $$"""{"locale":"{{locale}}","month":"{{1900 + (number % 301)}}-{{1 + (number / 2 % 12):00}}"}"""
                    )
                    : server.Send(
                        "POST",
                        "/v1/validate",
                        $$$"""{"locale":"{{{locale}}}","data":{"f{{{number}}}":"a{{{number}}}"},"rules":{"f{{{number}}}":"required|max:{{{number + 20}}}|regex:/^[a-z]+{{{number}}}$/i"}}"""
                    );
            });
            Console.WriteLine($"minute {minute}: {sent:N0} requests, {server.ResidentMegabytes} MB resident");
        }
    }
}

using System.Text;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using MimeKit;

namespace FormState.Api.Deliveries.Mail;

/// <summary>A submission as a message. It is plain text, and nothing that a person typed stands in a header.</summary>
internal sealed class MailComposer(FormCatalog catalog, FileStore files, PublicUrlSettings address)
{
    // Mail servers refuse large messages. The link leads to the rest.
    private const int MaxValueLength = 20_000;
    private const int MaxBodyLength = 500_000;

    public async Task<MimeMessage> ComposeAsync(
        MailboxAddress sender,
        ReceiverEntity recipient,
        Parcel parcel,
        CancellationToken cancel
    )
    {
        var form = await catalog.GetVersionAsync(recipient.FormKey, parcel.Version, cancel);
        var values = JsonMap.Parse(parcel.Values);
        var attached = await files.FindAsync(form.Key, FormValues.FileIds(form, values), cancel);
        var sentAt = Microseconds.ToInstant(parcel.SubmittedAt);
        var culture = new RequestCulture(LocaleCatalog.Unstated, sentAt);
        var display = new DisplayContext(
            form,
            culture,
            attached.ToDictionary(file => file.Id.ToString(), file => file.Name)
        );
        var title = display.Texts.Title.ReplaceLineEndings(" ");
        var link = $"{address.FindUrl() ?? recipient.ServerUrl}/admin?form={form.Key}&id={parcel.SubmissionId}";
        var answers = Describe(FormValues.Summary(form, values, display, withHiddenInputs: true));

        var message = new MimeMessage
        {
            Subject = $"New submission: {title}",
            Date = sentAt.ToDateTimeOffset(),
            // The same on each try, so that a mailbox can tell a repeat.
            MessageId = $"{parcel.IdFor(recipient)}@formstate.invalid",
            Body = new TextPart("plain") { Text = $"There is a new submission of “{title}”:\n{link}\n\n{answers}" },
        };
        message.From.Add(sender);
        message.To.Add(new MailboxAddress("", recipient.Address));

        // It keeps out-of-office replies away.
        message.Headers.Add("Auto-Submitted", "auto-generated");
        return message;
    }

    private static string Describe(List<SummaryEntry> summary)
    {
        var text = new StringBuilder();
        foreach (var entry in summary.TakeWhile(_ => text.Length <= MaxBodyLength))
        {
            var value = entry.Display.Length == 0 ? "–" : Wording.Shorten(entry.Display, MaxValueLength);

            // Indented, a line of an answer can't pass for another field.
            text.Append(entry.Label).Append(": ").Append(value.ReplaceLineEndings("\n    ")).Append('\n');
        }

        return Wording.Shorten(text.ToString(), MaxBodyLength);
    }
}

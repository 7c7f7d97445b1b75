namespace FormState.Core.Validation.Values;

/// <summary>What the file rules need to know about an upload. The type and dimensions come from its content.</summary>
internal sealed record FileFacts(string Name, long Size, string MediaType, int? Width, int? Height);

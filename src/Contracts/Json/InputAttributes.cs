namespace FormState.Contracts.Json;

/// <summary>The word "auto" means the same as leaving this member out.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class AcceptsAutoAttribute : Attribute;

/// <summary>A bare number in place of the whole object stands for this member.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class BareValueAttribute : Attribute;

namespace FormState.Core.Errors;

/// <summary>Asks the host for room to hold this many bytes in all. It gives a problem where there is none.</summary>
internal delegate Problem? MemoryReservation(long bytes);

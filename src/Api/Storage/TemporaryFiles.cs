namespace FormState.Api.Storage;

/// <summary>Files without a name. One lives on while it is open, and is gone even if the process is killed.</summary>
internal static class TemporaryFiles
{
    // EROFS on Linux and macOS, as in a container with a read-only root.
    private const int ReadOnlyFileSystem = 30;

    /// <summary>Null where the disk is full.</summary>
    /// <exception cref="StorageSetupException">There is no temp folder that can be written.</exception>
    public static FileStream? Open()
    {
        try
        {
            var path = Path.GetTempFileName();
            var content = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
            File.Delete(path);
            return content;
        }
        catch (Exception fault)
            when (fault is DirectoryNotFoundException or FileNotFoundException or UnauthorizedAccessException
                || fault.HResult == ReadOnlyFileSystem
            )
        {
            throw new StorageSetupException(
                $"uploads wait in the temp folder {Path.GetTempPath()}, which is missing or can't be written. Set TMPDIR.",
                fault
            );
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>False where the disk is full.</summary>
    public static bool TryWrite(FileStream file, ReadOnlySpan<byte> bytes)
    {
        try
        {
            file.Write(bytes);
            return true;
        }
        catch (Exception full) when (full is IOException or ArgumentOutOfRangeException)
        {
            return false;
        }
    }

    /// <summary>A file of these bytes, ready to be read. Null where none can be made.</summary>
    public static FileStream? TryStore(byte[] bytes)
    {
        try
        {
            var file = Open();
            if (file is null || !TryWrite(file, bytes))
            {
                file?.Dispose();
                return null;
            }

            file.Position = 0;
            return file;
        }
        catch (StorageSetupException)
        {
            return null;
        }
    }
}

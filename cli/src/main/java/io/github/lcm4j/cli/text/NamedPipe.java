package io.github.lcm4j.cli.text;

import io.github.lcm4j.NanoClock;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a named pipe without ever reaching its end, so that writers can come and go. */
final class NamedPipe extends FileInputStream {
  // S_IFMT and S_IFIFO, in a file's mode.
  private static final int FILE_TYPE_MASK = 0xF000;
  private static final int FILE_TYPE_PIPE = 0x1000;
  private static final long POLL_NANOS = 50_000_000;

  private final @Nullable RandomAccessFile unusedWriteEnd;

  private NamedPipe(Path file, @Nullable RandomAccessFile unusedWriteEnd) throws IOException {
    super(file.toFile());
    this.unusedWriteEnd = unusedWriteEnd;
  }

  /**
   * Opens a pipe. If the user may write to it, a write end is held open but never used: a pipe with
   * a writer does not block on opening, and never reports its end. Without one, reads must poll.
   */
  static NamedPipe open(Path file) throws IOException {
    return new NamedPipe(
        file, Files.isWritable(file) ? new RandomAccessFile(file.toFile(), "rw") : null);
  }

  /**
   * Whether a file is a named pipe. The shell's {@code <(…)} does not count: it has no real path,
   * and reaches its end when its command exits.
   */
  static boolean isNamedPipe(Path file) {
    try {
      return !file.startsWith("/dev/fd")
          && !file.startsWith("/dev/stdin")
          && ((Integer) Files.getAttribute(file.toRealPath(), "unix:mode") & FILE_TYPE_MASK)
              == FILE_TYPE_PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    while (count < 0) {
      NanoClock.system().waitUntil(System.nanoTime() + POLL_NANOS);
      count = super.read(bytes, offset, length);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    try (unusedWriteEnd) {
      super.close();
    }
  }
}

package io.github.lcm4j.ui.gadget;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;

/** Behaves as {@code Channels.newChannel(url.openStream())} does when the server goes quiet. */
final class StalledDownload {
  private StalledDownload() {}

  /** An interrupt runs {@code close} on the interrupting thread, and does not end the read. */
  static int read(Runnable read, Runnable close) {
    InputStream stream =
        new InputStream() {
          @Override
          public int read() {
            read.run();
            return -1;
          }

          @Override
          public void close() {
            close.run();
          }
        };
    try {
      return Channels.newChannel(stream).read(ByteBuffer.allocate(1));
    } catch (IOException e) {
      return -1;
    }
  }
}

package io.github.lcm4j.simulator.internal.file;

import io.github.lcm4j.Wire;
import io.github.lcm4j.simulator.internal.chip.Signals;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Writes the levels at a module's pins as a Value Change Dump. */
public final class VcdWriter {
  private final Path file;
  private final Writer out;
  private long lastNanos;

  // A full disk must not look like a failing pin, so it is reported when the trace is closed.
  private @Nullable IOException failure;

  public VcdWriter(Path file, Collection<Wire> wires, Signals signals) {
    this.file = file;
    try {
      out = Files.newBufferedWriter(file);
    } catch (IOException e) {
      throw OutputFiles.failure(file, e);
    }
    write("$timescale 1 ns $end\n$scope module lcm $end\n");
    wires.forEach(wire -> write("$var wire 1 " + id(wire) + " " + wire + " $end\n"));
    lastNanos = signals.now;
    write("$upscope $end\n$enddefinitions $end\n#" + lastNanos + "\n");
    wires.forEach(wire -> change(lastNanos, wire, signals.isHigh(wire)));
  }

  public void change(long time, Wire wire, boolean level) {
    if (time != lastNanos) {
      write("#" + time + "\n");
      lastNanos = time;
    }
    write((level ? "1" : "0") + id(wire) + "\n");
  }

  public void close(long time) {
    try (out) {
      // Viewers end at the last time stamp, and would hide an edge at that time.
      out.write("#" + Math.max(time, lastNanos + 1000) + "\n");
      if (failure != null) {
        throw failure;
      }
    } catch (IOException e) {
      throw OutputFiles.failure(file, e);
    }
  }

  private void write(String text) {
    try {
      if (failure == null) {
        out.write(text);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @SuppressWarnings("EnumOrdinal") // An id only has to be unique within one file.
  private static char id(Wire wire) {
    return (char) ('a' + wire.ordinal());
  }
}

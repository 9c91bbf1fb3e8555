package io.github.lcm4j.simulator.internal.view;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.util.stream.Stream;

/** Runs {@code stty}, since Java itself can neither query a terminal nor set its modes. */
final class Stty {
  static final File TERMINAL = new File("/dev/tty");

  private Stty() {}

  /** Returns what stty prints, which is nothing where there is no stty or no terminal. */
  static String run(String... arguments) {
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of("stty"), Stream.of(arguments)).toList())
              .redirectInput(TERMINAL)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), US_ASCII).strip();
    } catch (IOException e) {
      return "";
    }
  }
}

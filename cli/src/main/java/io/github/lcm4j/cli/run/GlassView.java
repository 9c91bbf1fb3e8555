package io.github.lcm4j.cli.run;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.simulator.GifRecorder;
import io.github.lcm4j.simulator.Glass;
import io.github.lcm4j.simulator.LiveView;
import io.github.lcm4j.simulator.ModuleModel;
import io.github.lcm4j.simulator.Simulator;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs the simulator for a command. It shows the glass, live or as plain text, and records the GIF
 * and VCD if asked.
 */
final class GlassView implements AutoCloseable {
  final Simulator simulator;

  private final Terminal terminal;
  private final @Nullable GifRecorder gif;
  private final boolean isLive;
  private @Nullable LiveView live;
  private @Nullable Glass lastPrinted;

  GlassView(Terminal terminal, RunOptions options, DisplaySettings settings) {
    this.terminal = terminal;
    SimulatedFaults faults = options.simulatedFaults(settings);
    simulator = Simulator.of(ModuleModel.of(settings), faults.moduleWiring());
    faults.applyTo(simulator);
    if (options.callNanos != null) {
      simulator.setCallNanos(options.callNanos);
    }
    if (options.vcd != null) {
      simulator.recordVcd(options.vcd);
    }
    gif = options.gif == null ? null : GifRecorder.to(options.gif);
    live =
        settings.get("window").filter(Boolean::parseBoolean).isPresent()
            ? LiveView.inWindow(simulator)
            : null;
    isLive = live != null || terminal.interactive();
  }

  /** Whether the glass is shown in a window or an interactive terminal. */
  boolean isLive() {
    return isLive;
  }

  /** If there is a window, waits until the user closes it. */
  void awaitUser() {
    try {
      if (live != null) {
        live.awaitUser();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void record(Duration shownFor) {
    if (gif != null) {
      gif.add(simulator.glass(), shownFor);
    }
  }

  /** Prints the glass if it has changed. Returns false if standard output is closed. */
  boolean print() {
    if (!isLive) {
      Glass glass = simulator.glass();
      if (!glass.equals(lastPrinted)) {
        terminal.out().print(glass);
        lastPrinted = glass;
      }
    } else if (live == null) {
      // The view opens only at the first frame, since redrawing in place would erase other output.
      terminal.out().flush();
      live = LiveView.inTerminal(simulator);
    }
    return !terminal.out().checkError();
  }

  @Override
  public void close() {
    LiveView view = live;
    try (gif;
        view) {
      simulator.close();
    }
  }
}

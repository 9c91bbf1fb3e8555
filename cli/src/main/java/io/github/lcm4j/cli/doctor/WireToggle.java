package io.github.lcm4j.cli.doctor;

import static java.util.Objects.requireNonNull;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.NanoClock;
import io.github.lcm4j.Wire;
import io.github.lcm4j.Wiring;
import io.github.lcm4j.cli.run.Hardware;
import io.github.lcm4j.cli.run.OptionValues;
import io.github.lcm4j.cli.run.Session;
import io.github.lcm4j.cli.wiring.PiHeader;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Toggles one wire at a time, slowly enough for a multimeter. The others stay inactive, so that no
 * read starts.
 */
final class WireToggle {
  private static final Duration HOLD_TIME = Duration.ofSeconds(2);

  private static final long SETTLE_NANOS = 50_000_000;

  private final Set<Wire> activeLow;
  private final Wiring wiring;
  private final List<Wire> wires;

  /** {@code choice} is the name of a connected wire, or "all". */
  WireToggle(DisplaySettings settings, String choice) {
    wiring = settings.wiring();
    activeLow = settings.panel().guide(wiring).activeLow();
    wires =
        choice.equalsIgnoreCase("all")
            ? List.copyOf(wiring.pins().keySet())
            : List.of(OptionValues.connectedWire(choice, wiring));
  }

  void run(Session session, PrintWriter out) {
    Hardware.withWires(session.board(), wiring, activeLow, setLevel -> run(session, out, setLevel));
  }

  private void run(Session session, PrintWriter out, BiConsumer<Wire, Boolean> setLevel) {
    for (Wire wire : wires) {
      int pin = requireNonNull(wiring.pins().get(wire));
      String location =
          !Hardware.usesGpio(wiring)
              ? "P" + pin
              : "GPIO " + pin + ", header pin " + PiHeader.positionOf("GPIO" + pin);
      for (int step = 0; step < (wires.size() == 1 ? 10 : 2); step++) {
        boolean active = step % 2 == 0;
        boolean level = activeLow.contains(wire) ? !active : active;
        session.showFrame(
            HOLD_TIME,
            () -> {
              // Toggling a strobe sends a command. Wait until even a controller that has just been
              // powered up is ready for it.
              NanoClock clock = session.board().clock();
              clock.waitUntil(clock.nanoTime() + SETTLE_NANOS);
              setLevel.accept(wire, level);
              out.println(wire + " (" + location + ") is " + (level ? "high" : "low"));
            });
      }
    }
  }
}

package io.github.lcm4j.benchmarks;

import static io.github.lcm4j.benchmarks.Report.row;

import io.github.lcm4j.Bus;
import io.github.lcm4j.Panel;
import io.github.lcm4j.Wiring;
import io.github.lcm4j.ks0108.Ks0108Panel;
import io.github.lcm4j.st7066.St7066Panel;
import io.github.lcm4j.st7565.St7565Panel;
import io.github.lcm4j.system.FrameCost;
import io.github.lcm4j.system.Workloads;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Prints the tables of benchmarks/README.md and docs/performance.md that come from the virtual
 * clock.
 */
final class ModelledCosts {
  private static final List<Panel> PANELS =
      List.of(Ks0108Panel.PG12864LRS, St7565Panel.HTG12864_20, St7066Panel.NPC2002WRP);
  private static final int[] CALL_NANOS = {
    200, 1000, 2000, 3000, 3500, 4000, 4500, 5000, 7000, 10_000, 20_000
  };

  private record Case(Panel panel, Bus bus, String workload) {
    FrameCost at(int callNanos) {
      return at(panel.defaultWiring(bus), callNanos);
    }

    FrameCost at(Wiring wiring, int callNanos) {
      return FrameCost.of(panel, wiring, callNanos, workload, Workloads.FRAMES);
    }
  }

  private ModelledCosts() {}

  static void report() {
    table("cycles; ms (floor) at 1, 3 and 7 us; most above the floor", ModelledCosts::times);
    table("pin calls at 7 us: all, strobe, data, RS, select", ModelledCosts::calls);
    table(
        "ms at 1 us, with the 6000 ns pulse of a Pi 5",
        (name, one) -> {
          Wiring slow = one.panel.defaultWiring(one.bus).withPulseNanos(6000);
          row("%s %.2f |", name, one.at(slow, 1000).millis());
        });
    row("%nCounted: a frame on the I2C wires of a PCF8574");
    List.of("full", "status").forEach(WireBytes::report);
  }

  private static void table(String columns, BiConsumer<String, Case> printRow) {
    row("%nModelled: %s", columns);
    for (Panel panel : PANELS) {
      for (Bus bus : panel.buses()) {
        for (String workload : Workloads.kindsFor(panel)) {
          printRow.accept(
              "| " + panel + " " + bus + " | `" + workload + "` |", new Case(panel, bus, workload));
        }
      }
    }
  }

  private static void times(String name, Case one) {
    double worst =
        IntStream.of(CALL_NANOS)
            .mapToObj(one::at)
            .mapToDouble(cost -> cost.millis() / cost.floorMillis())
            .max()
            .orElseThrow();
    FrameCost fast = one.at(1000);
    row(
        "%s %.1f | %s | %s | %s | %.0f%% |",
        name,
        fast.cycles(),
        withFloor(fast),
        withFloor(one.at(3000)),
        withFloor(one.at(7000)),
        Math.max(0, 100 * (worst - 1)));
  }

  private static String withFloor(FrameCost cost) {
    return String.format(Locale.ROOT, "%.2f (%.2f)", cost.millis(), cost.floorMillis());
  }

  private static void calls(String name, Case one) {
    FrameCost cost = one.at(7000);
    row(
        "%s %.0f | %.0f | %.0f | %.0f | %.0f |",
        name,
        cost.pinCalls(),
        cost.edgesOf("E|WR|SCL"),
        cost.edgesOf("D.|SI"),
        cost.edgesOf("RS|A0"),
        cost.edgesOf("CS."));
  }
}

package io.github.lcm4j.simulator.internal.chip;

import io.github.lcm4j.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The levels at a module's pins, when each last changed, and the rules that were broken. */
// Arrays are indexed by wire, since an EnumMap would box the time of each edge.
@SuppressWarnings("EnumOrdinal")
public final class Signals {
  /** The time of something that has not happened: long ago, but far from overflow. */
  public static final long NEVER = Long.MIN_VALUE / 4;

  public static final List<Wire> DATA =
      List.of(Wire.D0, Wire.D1, Wire.D2, Wire.D3, Wire.D4, Wire.D5, Wire.D6, Wire.D7);

  private static final int MAX_KEPT_PER_RULE = 20;

  /** One violation of a timing rule. The times are in nanoseconds. */
  public record BrokenRule(String rule, long timeNanos, long measuredNanos, long limitNanos) {}

  /** The violations that the simulator has not yet collected. */
  public final List<BrokenRule> brokenRules = new ArrayList<>();

  public final Map<String, Long> violationCounts = new LinkedHashMap<>();
  public final StrobeFault strobeFault = new StrobeFault();

  /** The time of the event that is being processed, in nanoseconds. The caller sets it. */
  public long now;

  private final boolean[] levels = new boolean[Wire.values().length];
  private final boolean[] driven = new boolean[levels.length];
  private final long[] changedAt = new long[levels.length];

  Signals() {
    Arrays.fill(changedAt, NEVER);
  }

  public boolean isHigh(Wire wire) {
    return levels[wire.ordinal()];
  }

  /** Sets an initial level, without recording an edge. */
  public void preset(Wire wire, boolean level) {
    levels[wire.ordinal()] = level;
  }

  void change(Wire wire, boolean level) {
    preset(wire, level);
    changedAt[wire.ordinal()] = now;
  }

  /** Whether the Pi is known to drive the wire. A replayed trace does not record that. */
  boolean isDriven(Wire wire) {
    return driven[wire.ordinal()];
  }

  void setDriven(Wire wire, boolean isDriven) {
    driven[wire.ordinal()] = isDriven;
  }

  long lastChange(List<Wire> wires) {
    long last = NEVER;
    for (int i = 0; i < wires.size(); i++) {
      last = Math.max(last, lastChange(wires.get(i)));
    }
    return last;
  }

  long lastChange(Wire wire) {
    return changedAt[wire.ordinal()];
  }

  int dataByte() {
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      value |= isHigh(DATA.get(bit)) ? 1 << bit : 0;
    }
    return value;
  }

  /** Returns whether {@code limit} has passed since {@code since}. If not, reports a violation. */
  boolean checkElapsed(String rule, long since, long limit) {
    return checkAtLeast(rule, now - since, limit);
  }

  /** Returns whether {@code measured} is at least {@code limit}. If not, reports a violation. */
  boolean checkAtLeast(String rule, long measured, long limit) {
    if (measured < limit) {
      report(rule, measured, limit);
    }
    return measured >= limit;
  }

  void report(String rule, long measured, long limit) {
    if (violationCounts.merge(rule, 1L, Long::sum) <= MAX_KEPT_PER_RULE) {
      brokenRules.add(new BrokenRule(rule, now, Math.max(0, measured), limit));
    }
  }
}

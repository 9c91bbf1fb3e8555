package io.github.lcm4j.cli.doctor;

import io.github.lcm4j.Board;
import io.github.lcm4j.Display;
import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.NanoClock;
import io.github.lcm4j.Wire;
import io.github.lcm4j.Wiring;
import io.github.lcm4j.cli.run.Hardware;
import io.github.lcm4j.graphics.Orientation;
import io.github.lcm4j.simulator.ModuleModel;
import io.github.lcm4j.simulator.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Measures pin calls and frames by a board's clock, and models the same frames. */
final class Speed {
  private static final int FRAMES = 20;
  private static final long MAX_FRAME_TEST_NANOS = 2_000_000_000L;
  private static final int CALLS_PER_ROUND = 200;

  // Java's second compiler takes on a method after about 15,000 calls.
  private static final int ROUNDS = 250;
  private static final long MAX_PIN_TEST_NANOS = 3_000_000_000L;

  private Speed() {}

  /**
   * Toggles the register select wire, which does nothing without a strobe. The display must not be
   * open.
   *
   * @param guard runs each round, so that the board is not closed during one
   * @return the median of the second half of the rounds, or nothing on a backpack
   */
  static OptionalLong pinCallNanos(
      Board board, DisplaySettings settings, Consumer<Runnable> guard) {
    Wiring wiring = settings.wiring();
    if (!Hardware.usesGpio(wiring)) {
      return OptionalLong.empty();
    }
    Wire wire = wiring.pins().containsKey(Wire.RS) ? Wire.RS : Wire.A0;
    List<Long> rounds = new ArrayList<>();
    NanoClock clock = board.clock();
    Hardware.withWires(
        board,
        wiring,
        settings.panel().guide(wiring).activeLow(),
        setLevel -> {
          Runnable toggle =
              () -> {
                for (int i = 0; i < CALLS_PER_ROUND; i++) {
                  setLevel.accept(wire, i % 2 == 0);
                }
              };
          long start = clock.nanoTime();
          do {
            guard.accept(() -> rounds.add(time(clock, toggle) / CALLS_PER_ROUND));
          } while (rounds.size() < ROUNDS && clock.nanoTime() - start < MAX_PIN_TEST_NANOS);
        });
    return OptionalLong.of(median(rounds.subList(rounds.size() / 2, rounds.size())));
  }

  /** The median time of a frame in which every byte changes, its drawing included. */
  static long fullFrameNanos(Display display, Orientation orientation) {
    TestFrames frames = TestFrames.on(display, orientation);
    NanoClock clock = display.board().clock();
    List<Long> times = new ArrayList<>();
    long start = clock.nanoTime();
    do {
      times.add(time(clock, frames::showFull));
    } while (times.size() < FRAMES && clock.nanoTime() - start < MAX_FRAME_TEST_NANOS);
    return median(times);
  }

  static long modelledFrameNanos(DisplaySettings settings, long pinCallNanos) {
    Wiring wiring = Hardware.effectiveWiring(settings);
    try (Simulator model = Simulator.of(ModuleModel.of(settings), wiring)) {
      model.setCallNanos((int) Math.min(pinCallNanos, 1_000_000_000));
      long nanos =
          fullFrameNanos(settings.panel().open(model.board(), wiring), Orientation.UPRIGHT);
      model.clearViolations(); // The user may have cut a wait, which other checks report.
      return nanos;
    }
  }

  private static long time(NanoClock clock, Runnable work) {
    long start = clock.nanoTime();
    work.run();
    return clock.nanoTime() - start;
  }

  private static long median(List<Long> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}

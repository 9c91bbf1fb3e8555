package io.github.lcm4j.benchmarks;

import com.pi4j.Pi4J;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import io.github.lcm4j.Board;
import io.github.lcm4j.NanoClock;

/** Provides a Pi4J context whose pins do nothing, but can record the time of a pin call. */
// Pi4J's base classes implement its raw interfaces.
@SuppressWarnings("unchecked")
final class IdlePins {
  /** A clock that never waits, so that only the library's own work is measured. */
  static final NanoClock NO_WAITS =
      new NanoClock() {
        @Override
        public long nanoTime() {
          return 0;
        }

        @Override
        public void waitUntil(long deadline) {}
      };

  // Set armed, and the next pin call stores System.nanoTime() in firstCallNanos.
  boolean armed;
  long firstCallNanos;

  /** What each pin call does, such as taking time. */
  Runnable onCall = () -> {};

  Board board(NanoClock clock) {
    DigitalOutputProvider outputs =
        new DigitalOutputProviderBase("idle") {
          @Override
          public DigitalOutput create(DigitalOutputConfig config) {
            return new Output(this, config);
          }
        };
    return Board.of(Pi4J.newContextBuilder().noAutoDetect().add(outputs).build(), clock);
  }

  private final class Output extends DigitalOutputBase {
    Output(DigitalOutputProvider provider, DigitalOutputConfig config) {
      super(provider, config);
    }

    @Override
    public DigitalOutput state(DigitalState level) {
      if (armed) {
        firstCallNanos = System.nanoTime();
        armed = false;
      }
      onCall.run();
      return this;
    }
  }
}

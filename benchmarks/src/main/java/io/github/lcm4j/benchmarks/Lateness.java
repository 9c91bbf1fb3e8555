package io.github.lcm4j.benchmarks;

import com.pi4j.exception.Pi4JException;
import io.github.lcm4j.NanoClock;
import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.ks0108.Ks0108;
import io.github.lcm4j.ks0108.Ks0108Panel;
import io.github.lcm4j.system.Workloads;
import io.github.lcm4j.ui.Gadget;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Measures how late a gadget runs a 100 ms task, beside a scheduled executor in the same run. */
final class Lateness {
  private static final long PERIOD_NANOS = 100_000_000;
  private static final int WARM_UP_RUNS = 20;
  private static final int RUNS = 200;

  /** Keeps the worst delay of a task against its fixed rate. */
  private static final class Meter implements Runnable {
    private final CountDownLatch runsLeft = new CountDownLatch(WARM_UP_RUNS + RUNS);
    private final LongSummaryStatistics offsets = new LongSummaryStatistics();
    private long runs;

    @Override
    public void run() {
      if (runs >= WARM_UP_RUNS && runsLeft.getCount() > 0) {
        offsets.accept(System.nanoTime() - runs * PERIOD_NANOS);
      }
      runs++;
      runsLeft.countDown();
    }

    /** No run is early, so the most punctual one marks the schedule. */
    double awaitWorstMillis() throws InterruptedException {
      runsLeft.await();
      return (offsets.getMax() - offsets.getMin()) / 1e6;
    }
  }

  private Lateness() {}

  static void report() throws InterruptedException {
    NanoClock clock = NanoClock.system();
    Runnable slowPin = () -> clock.waitUntil(clock.nanoTime() + 7000);
    Runnable stuckPin =
        () -> {
          clock.waitUntil(clock.nanoTime() + 1_000_000_000);
          throw new Pi4JException("Connection timed out");
        };
    measure("noise on a KS0108 at 7 us a pin call", slowPin, /* floods= */ false);
    measure("a bus that fails after 1 s", stuckPin, /* floods= */ false);
    measure("a flood of posts of 50 us", () -> {}, /* floods= */ true);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The tasks end with their executor.
  private static void measure(String load, Runnable pinCall, boolean floods)
      throws InterruptedException {
    IdlePins pins = new IdlePins();
    Ks0108 display = Ks0108.open(pins.board(NanoClock.system()), Ks0108Panel.PG12864LRS);
    pins.onCall = pinCall;
    Gadget<Canvas> gadget = Gadget.of(display);
    List<Canvas> frames = Workloads.pictures("noise", 1);
    AtomicInteger frame = new AtomicInteger();
    gadget.addScreen(canvas -> canvas.bitmap(0, 0, frames.get(frame.get() % frames.size())));
    gadget.every(Duration.ofMillis(20), frame::incrementAndGet);
    Meter ours = new Meter();
    Meter peer = new Meter();
    gadget.every(Duration.ofNanos(PERIOD_NANOS), ours);
    ScheduledExecutorService executor = Executors.newScheduledThreadPool(2);
    executor.scheduleAtFixedRate(peer, 0, PERIOD_NANOS, TimeUnit.NANOSECONDS);
    if (floods) {
      executor.scheduleAtFixedRate(() -> flood(gadget), 0, 10, TimeUnit.MILLISECONDS);
    }
    Thread runner = new Thread(gadget::run);
    runner.start();
    Report.row(
        "worst lateness of a 100 ms task, with %s: gadget %.1f ms, executor %.1f ms",
        load, ours.awaitWorstMillis(), peer.awaitWorstMillis());
    executor.shutdownNow();
    pins.onCall = () -> {};
    gadget.stop();
    runner.join();
    display.close();
  }

  /** Posts twice as much work as the gadget's thread can do, until its queue is full. */
  private static void flood(Executor gadget) {
    NanoClock clock = NanoClock.system();
    try {
      for (int i = 0; i < 400; i++) {
        gadget.execute(() -> clock.waitUntil(clock.nanoTime() + 50_000));
      }
    } catch (RejectedExecutionException e) {
      return;
    }
  }
}

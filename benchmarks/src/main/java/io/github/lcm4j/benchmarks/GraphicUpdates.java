package io.github.lcm4j.benchmarks;

import io.github.lcm4j.Bus;
import io.github.lcm4j.NanoClock;
import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.ks0108.Ks0108;
import io.github.lcm4j.ks0108.Ks0108Panel;
import io.github.lcm4j.st7565.St7565;
import io.github.lcm4j.st7565.St7565Panel;
import io.github.lcm4j.system.Workloads;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one 128×64 frame over a 6800 bus, on the real clock. */
@State(Scope.Thread)
public class GraphicUpdates {
  @Param({"noise", "dashboard", "log"})
  public String workload = "";

  private final Ks0108 ks0108 =
      Ks0108.open(new IdlePins().board(NanoClock.system()), Ks0108Panel.PG12864LRS);
  private final St7565 st7565 =
      St7565.open(
          new IdlePins().board(NanoClock.system()),
          St7565Panel.HTG12864_20,
          St7565Panel.HTG12864_20.defaultWiring(Bus.PARALLEL_6800));
  private final Consumer<Canvas> drawing = this::draw;
  private List<Canvas> frames = List.of();
  private int frame;

  @Setup
  public void load() {
    frames = Workloads.pictures(workload, 1);
  }

  @Benchmark
  public void ks0108() {
    ks0108.draw(drawing);
  }

  @Benchmark
  public void st7565() {
    st7565.draw(drawing);
  }

  /** Plays the frames forward and then back, to avoid a jump from the last to the first. */
  private void draw(Canvas canvas) {
    int last = frames.size() - 1;
    canvas.bitmap(0, 0, frames.get(Math.abs(frame++ % (2 * last) - last)));
  }
}

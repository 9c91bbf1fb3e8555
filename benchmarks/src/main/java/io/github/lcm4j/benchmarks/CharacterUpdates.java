package io.github.lcm4j.benchmarks;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import io.github.lcm4j.NanoClock;
import io.github.lcm4j.st7066.St7066;
import io.github.lcm4j.st7066.St7066Panel;
import io.github.lcm4j.system.Workloads;
import io.github.lcm4j.text.TextScreen;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times one update of a 20×2 screen over a 4-bit bus, on the real clock, in lcm4j and in diozero.
 * Both libraries are given both rows.
 */
@State(Scope.Thread)
public class CharacterUpdates {
  @Param({"full", "status"})
  public String workload = "";

  private final St7066 lcm4jDisplay =
      St7066.open(new IdlePins().board(NanoClock.system()), St7066Panel.NPC2002WRP);
  private final HD44780Lcd diozeroDisplay = new HD44780Lcd(new IdleConnection(), 20, 2);
  private final Consumer<TextScreen> drawing = this::draw;
  private List<List<String>> screens = List.of();
  private List<String> rows = List.of();
  private int frame;

  @Setup
  public void load() {
    // An even number, so that upper and lower case still alternate when the sequence wraps around.
    screens = Workloads.screens(workload, 1).subList(0, 30);
  }

  @Benchmark
  public void lcm4j() {
    rows = screens.get(frame++ % screens.size());
    lcm4jDisplay.draw(drawing);
  }

  @Benchmark
  public void diozero() {
    rows = screens.get(frame++ % screens.size());
    diozeroDisplay.setText(0, rows.get(0));
    diozeroDisplay.setText(1, rows.get(1));
  }

  private void draw(TextScreen screen) {
    screen.line(0, rows.get(0));
    screen.line(1, rows.get(1));
  }

  private static final class IdleConnection implements LcdConnection {
    @Override
    public void write(byte value) {}

    @Override
    public boolean isDataInHighNibble() {
      return true;
    }

    @Override
    public int getRegisterSelectBit() {
      return 0;
    }

    @Override
    public int getDataReadWriteBit() {
      return 1;
    }

    @Override
    public int getEnableBit() {
      return 2;
    }

    @Override
    public int getBacklightBit() {
      return 3;
    }

    @Override
    public void close() {}
  }
}

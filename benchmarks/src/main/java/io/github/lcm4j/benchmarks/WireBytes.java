package io.github.lcm4j.benchmarks;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import com.diozero.devices.PCF8574;
import com.diozero.internal.spi.I2CDeviceFactoryInterface;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import io.github.lcm4j.Wiring;
import io.github.lcm4j.simulator.Simulator;
import io.github.lcm4j.st7066.St7066;
import io.github.lcm4j.st7066.St7066Panel;
import io.github.lcm4j.system.Workloads;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;

/** Counts what a 20×2 screen puts on the I²C wires of a PCF8574 backpack, addresses included. */
final class WireBytes {
  private long bytes;

  private WireBytes() {}

  static void report(String workload) {
    List<List<String>> screens = Workloads.screens(workload, 1);
    Report.row(
        "%-10s lcm4j %6.1f bytes, diozero %6.1f bytes",
        workload, new WireBytes().measureLcm4j(screens), new WireBytes().measureDiozero(screens));
  }

  private double measureLcm4j(List<List<String>> screens) {
    // The simulated module is on GPIO and unused. A byte counter takes the backpack's I²C address.
    try (Simulator sim = Simulator.of(St7066Panel.NPC2002WRP)) {
      sim.attachI2c(1, 0x27, (value, first) -> bytes += first ? 2 : 1);
      try (St7066 lcd = St7066.open(sim.board(), St7066Panel.NPC2002WRP, Wiring.commonBackpack())) {
        return meanBytesPerScreen(
            screens, rows -> lcd.draw(screen -> screen.print(String.join("\n", rows))));
      }
    }
  }

  /** The same objects that diozero's PCF8574LcdConnection makes, over a bus that only counts. */
  private double measureDiozero(List<List<String>> screens) {
    System.setProperty("tinylog.level@com.diozero", "off"); // It would complain that this is no Pi.
    PCF8574 chip = new PCF8574(countingStub(I2CDeviceFactoryInterface.class), 1, 0x27);
    HD44780Lcd lcd =
        new HD44780Lcd(
            new LcdConnection.GpioExpansionLcdConnection(chip, 0, true, 0, 1, 2, 3) {}, 20, 2);
    return meanBytesPerScreen(screens, rows -> lcd.setText(0, rows.get(0)).setText(1, rows.get(1)));
  }

  /** Returns a stub of a diozero interface. A written byte counts as two, with its address. */
  private <T> T countingStub(Class<T> type) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "provisionI2CDevice" -> countingStub(InternalI2CDeviceInterface.class);
              case "writeByte" -> bytes += 2;
              case "isOpen" -> false;
              default -> throw new UnsupportedOperationException("Not counted: " + method);
            };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private double meanBytesPerScreen(List<List<String>> screens, Consumer<List<String>> show) {
    show.accept(screens.get(0));
    bytes = 0;
    screens.subList(1, screens.size()).forEach(show);
    return (double) bytes / (screens.size() - 1);
  }
}

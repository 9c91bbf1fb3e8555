package io.github.lcm4j.system.pi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** A contact to ground on one line of the kernel's gpio-sim driver. */
record GpioSimLine(int bcm) {
  /** Writing pull-down or pull-up to this file moves the line. */
  Path pullFile() {
    return Path.of("/sys/devices/platform/gpio-sim.0/gpiochip0/sim_gpio" + bcm + "/pull");
  }

  void set(boolean closed) throws IOException {
    Files.write(pullFile(), (closed ? "pull-down" : "pull-up").getBytes(US_ASCII));
  }

  /** Moves the contact, which bounces a number of times before it settles. */
  void setWithBounce(boolean closed, int bounces) throws IOException {
    for (int i = 0; i < bounces; i++) {
      set(closed);
      LockSupport.parkNanos(100_000);
      set(!closed);
      LockSupport.parkNanos(100_000);
    }
    set(closed);
  }
}

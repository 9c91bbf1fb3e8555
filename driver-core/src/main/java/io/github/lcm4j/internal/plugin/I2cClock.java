package io.github.lcm4j.internal.plugin;

/**
 * Implemented by a simulated I²C device, to report the clock of its bus. A real bus's clock is read
 * from sysfs.
 */
public interface I2cClock {
  int hertz();
}

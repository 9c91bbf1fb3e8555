package io.github.lcm4j;

/**
 * Your own driver for an output chip between the Pi and a character module, such as a shift
 * register. Pass it to {@link Wiring#ofExpander}. The examples have one for a 74HC595.
 *
 * <p>A <em>level</em> is the state of all the chip's outputs, as a bit mask with port bit 0 in the
 * lowest bit. lcm4j computes the levels, observes the module's timing, and never calls from two
 * threads at once. Report a failure by throwing an exception.
 */
public interface Expander extends AutoCloseable {
  /**
   * Returns the shortest time, in nanoseconds, for which {@link #write} holds one level before it
   * outputs the next. A value that is too low is safe, but slower.
   */
  long stepNanos();

  /** Outputs the first {@code count} levels in order, and returns once the last is on the port. */
  void write(int[] levels, int count);

  /**
   * Initialises the chip, whatever state it is in. It is called on opening, after a failure and at
   * each refresh. A chip with configuration registers must set them here, since it may have lost
   * power.
   *
   * @param outputs a mask of the port bits that must be outputs
   * @param level the level to drive on them
   */
  default void restore(int outputs, int level) {
    write(new int[] {level}, 1);
  }

  /** Releases whatever this expander has opened. The outputs should keep their level. */
  @Override
  default void close() {}
}

package io.github.lcm4j;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when the hardware cannot be reached, or fails. The message gives the cause and the fix.
 */
public final class DisplayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with no underlying cause. */
  public DisplayException(String message) {
    super(message);
  }

  /** Creates an exception with an underlying cause, such as an exception from Pi4J. */
  @SuppressWarnings("exports")
  public DisplayException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

package io.github.lcm4j.ui.internal.gadget;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One posting of a toast or an alert. Two with the same text are not the same message. It is given
 * the time, in nanoseconds, by the gadget's thread.
 *
 * @param <S> what a drawn toast draws on
 */
final class Message<S> {
  private final @Nullable Consumer<? super S> drawing;
  private final boolean isAlert;
  private final long durationNanos;
  private volatile String text;
  private boolean hasStarted;
  private long startedAt;
  private volatile boolean isAnswered;
  private long answeredAt;

  private Message(
      String text, @Nullable Consumer<? super S> drawing, boolean isAlert, long durationNanos) {
    this.text = text;
    this.drawing = drawing;
    this.isAlert = isAlert;
    this.durationNanos = durationNanos;
  }

  /** With a drawing, the text is not used. */
  static <S> Message<S> toast(String text, @Nullable Consumer<? super S> drawing, long nanos) {
    return new Message<>(text, drawing, /* isAlert= */ false, nanos);
  }

  static <S> Message<S> alert(String text) {
    return new Message<>(text, null, /* isAlert= */ true, Long.MAX_VALUE);
  }

  String text() {
    return text;
  }

  void setText(String newText) {
    text = newText;
  }

  boolean isDrawing() {
    return drawing != null;
  }

  void draw(S target) {
    requireNonNull(drawing).accept(target);
  }

  boolean isAlert() {
    return isAlert;
  }

  long age(long now) {
    return now - startedAt;
  }

  long nanosLeft(long now) {
    return durationNanos - age(now);
  }

  /** Returns whether this call has started it. */
  boolean startIfNew(long now) {
    boolean isNew = !hasStarted;
    if (isNew) {
      hasStarted = true;
      startedAt = now;
    }
    return isNew;
  }

  void markAnswered(long now) {
    isAnswered = true;
    answeredAt = now;
  }

  boolean isAnswered() {
    return isAnswered;
  }

  long nanosSinceAnswer(long now) {
    return now - answeredAt;
  }
}

package io.github.lcm4j.ui.internal.gadget;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Raises an alert when a condition turns true, and keeps its text up to date.
 *
 * @param <S> what the gadget's screens draw on
 */
final class Alarm<S> {
  private final Messages<S> messages;
  private final BooleanSupplier condition;
  private final Supplier<String> text;

  /** The alert for this period in which the condition holds, even once it is answered. */
  private volatile @Nullable Message<S> alert;

  Alarm(Messages<S> messages, BooleanSupplier condition, Supplier<String> text) {
    this.messages = messages;
    this.condition = condition;
    this.text = text;
  }

  boolean isUnanswered() {
    Message<S> current = alert;
    return current != null && !current.isAnswered();
  }

  void update() {
    Message<S> current = alert;
    boolean holds = condition.getAsBoolean();
    if (holds && current == null) {
      current = Message.alert(text.get());
      alert = current;
      messages.raiseAlarm(current);
    } else if (holds && current != null && !current.isAnswered()) {
      current.setText(text.get());
    } else if (!holds && current != null) {
      alert = null;
      messages.remove(current);
    }
  }
}

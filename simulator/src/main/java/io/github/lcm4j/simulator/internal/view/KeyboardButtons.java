package io.github.lcm4j.simulator.internal.view;

import io.github.lcm4j.simulator.internal.pi.Contacts;
import io.github.lcm4j.simulator.internal.pi.GpioProviders;
import io.github.lcm4j.simulator.internal.pi.Mcp230xx;
import io.github.lcm4j.simulator.internal.pi.ModuleConnection;
import io.github.lcm4j.simulator.internal.pi.VirtualPi;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Operates the simulated buttons from a keyboard or mouse, on one thread. It finds them by the
 * names of the Pi4J inputs that the program has opened.
 */
public final class KeyboardButtons {
  // In the order of their pins on Adafruit's plate.
  private static final List<String> PLATE_KEYS = List.of("select", "right", "down", "up", "left");

  // While a key that turns the encoder is held, it goes on turning.
  private static final long TURN_DELAY_NANOS = 500_000_000;
  private static final long TURN_PERIOD_NANOS = 80_000_000;

  private final VirtualPi pi;
  private final ModuleConnection connection;
  private final Contacts contacts;

  /** What releases each key that is down. */
  private final Map<String, Runnable> releases = new HashMap<>();

  // The real and the virtual time at the last press.
  private long realPressTime = System.nanoTime();
  private long virtualPressTime;

  private int turnDirection;
  private long nextTurnAt;

  public KeyboardButtons(VirtualPi pi, ModuleConnection connection, Contacts contacts) {
    this.pi = pi;
    this.connection = connection;
    this.contacts = contacts;
  }

  /** Returns a label for each button of the program, by the name of the key that works it. */
  public Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    for (String label : List.of("Left", "Up", "Down", "Right", "Select", "Back")) {
      String key = label.toLowerCase(Locale.ROOT);
      if (findPin(key) >= 0 || isOnPlate(key)) {
        labels.put(key, label);
      } else if (hasEncoder() && (key.equals("left") || key.equals("right"))) {
        labels.put(key, "Turn " + key);
      }
    }
    return labels;
  }

  /** Pushes a button, and keeps it down. Returns false if no input produces that key. */
  public boolean press(String key) {
    if (releases.containsKey(key)) {
      return true;
    }
    // The time since the last press passes too, or slow clicks would look like a fast spin.
    contacts.idleUntil(
        virtualPressTime + Math.min(System.nanoTime() - realPressTime, TURN_DELAY_NANOS));
    advance();
    realPressTime = System.nanoTime();
    virtualPressTime = pi.nanoTime();
    boolean isBackOnLeft = key.equals("back") && findPin("back") < 0 && hasDirectionPad();
    String button = isBackOnLeft ? "left" : key;
    int pin = findPin(button);
    if (pin >= 0) {
      releases.put(key, () -> contacts.setClosed(pin, false));
      contacts.setClosed(pin, true);
    } else if (isOnPlate(button)) {
      releases.put(key, () -> contacts.setClosedOnExpander(PLATE_KEYS.indexOf(button), false));
      contacts.setClosedOnExpander(PLATE_KEYS.indexOf(button), true);
    } else if (key.equals("back") && findPin("select") >= 0) {
      contacts.hold(findPin("select"), Duration.ofSeconds(1));
    } else if (hasEncoder() && !key.equals("back") && !key.equals("select")) {
      releases.put(key, () -> turnDirection = 0);
      turnDirection = key.equals("right") || key.equals("down") ? 1 : -1;
      nextTurnAt = realPressTime + TURN_DELAY_NANOS;
      turnOneClick();
    } else {
      return false;
    }
    return true;
  }

  public void release(String key) {
    advance();
    Optional.ofNullable(releases.remove(key)).ifPresent(Runnable::run);
  }

  public boolean isAnyDown() {
    return !releases.isEmpty();
  }

  /**
   * Call this often while a key is down. Virtual time stands still by itself, so this makes it
   * follow real time, and the program sees a long press or repeats as it would on a Pi.
   */
  public void advance() {
    long now = System.nanoTime();
    if (isAnyDown()) {
      contacts.idleUntil(virtualPressTime + (now - realPressTime));
    }
    if (turnDirection != 0 && now - nextTurnAt >= 0) {
      nextTurnAt = now + TURN_PERIOD_NANOS;
      turnOneClick();
    }
  }

  private void turnOneClick() {
    boolean isHalfStep = findPin("encoder A") < 0;
    String kind = isHalfStep ? "half-step" : "encoder";
    int a = findPin(kind + " A");
    int b = findPin(kind + " B");
    if (a >= 0 && b >= 0) {
      contacts.turnByQuarters(a, b, (isHalfStep ? 2L : 4L) * turnDirection);
    }
  }

  private boolean hasEncoder() {
    return findPin("encoder A") >= 0 || findPin("half-step A") >= 0;
  }

  private boolean hasDirectionPad() {
    return isOnPlate("left") || (findPin("left") >= 0 && findPin("up") >= 0 && !hasEncoder());
  }

  private boolean isOnPlate(String key) {
    synchronized (pi) {
      return PLATE_KEYS.contains(key)
          && connection.expander instanceof Mcp230xx chip
          && chip.pullsUp(PLATE_KEYS.indexOf(key));
    }
  }

  /** Returns the GPIO number of the open input with this name, or -1. */
  private int findPin(String name) {
    synchronized (pi) {
      for (int pin = 0; pin < VirtualPi.PINS; pin++) {
        GpioProviders.Input input = pi.inputs[pin];
        if (input != null && name.equalsIgnoreCase(input.config().name())) {
          return pin;
        }
      }
      return -1;
    }
  }
}

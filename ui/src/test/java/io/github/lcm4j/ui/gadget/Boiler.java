package io.github.lcm4j.ui.gadget;

import static java.time.Duration.ofMinutes;

import io.github.lcm4j.ui.Gadget;
import io.github.lcm4j.ui.Keys;
import io.github.lcm4j.ui.MenuPage;
import io.github.lcm4j.ui.MenuView;
import io.github.lcm4j.ui.SimulatedGadget;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;

/** A program with a saved row of every kind. As a program, it keeps changing two of them. */
final class Boiler {
  enum Mode {
    ECO,
    FULL_POWER;

    @Override
    public String toString() {
      return this == ECO ? "Sparsam" : "Volle Kraft";
    }
  }

  double target = 20;
  int minutes = 10;
  boolean isOn;
  Mode mode = Mode.ECO;
  LocalTime start = LocalTime.NOON;
  String room = "Hall";
  String name = "";
  String pin = "";

  MenuPage page() {
    MenuPage more =
        MenuPage.of("More")
            .toggle("On", () -> isOn, on -> isOn = on)
            .savedAs("on")
            .choice("Mode", List.of(Mode.values()), () -> mode, chosen -> mode = chosen)
            .savedAs("mode")
            .time("Start", () -> start, time -> start = time)
            .shownIf(() -> false)
            .savedAs("start")
            .list("Room", () -> List.of("Hall", "Küche"), () -> room, chosen -> room = chosen)
            .savedAs("room")
            .text("Name", 4000, () -> name, text -> name = text)
            .savedAs("boiler name")
            .password("PIN", 6, "0123456789", () -> pin, text -> pin = text)
            .savedAs("pin");
    return MenuPage.of("Boiler")
        .number("Target", 5, 30, 0.5, "°C", () -> target, value -> target = value)
        .savedAs("target")
        .formattedBy(value -> value + "°")
        .integer("Minutes", 0, 1_000_000, 1, " min", () -> minutes, value -> minutes = value)
        .savedAs("minutes")
        .submenu(more);
  }

  /** Gives a gadget this menu and a file, and does its first pass. */
  Boiler runIn(Gadget<?> gadget, Keys keys, Path file) {
    gadget.setMenu(new MenuView(page(), keys));
    gadget.saveValuesIn(file);
    gadget.update();
    return this;
  }

  /** Returns what a new start makes of a file. */
  static Boiler restoredFrom(Path file) {
    try (SimulatedGadget device = SimulatedGadget.withThreeButtons("size=16x2")) {
      return new Boiler().runIn(device.newGadget(), device.keys, file);
    }
  }

  @Override
  public String toString() {
    return Arrays.asList(target, minutes, isOn, mode.name(), start, room, name, pin).toString();
  }

  public static void main(String[] args) {
    SimulatedGadget device = SimulatedGadget.withThreeButtons("size=16x2");
    Gadget<?> gadget = device.newGadget();
    Boiler boiler = new Boiler().runIn(gadget, device.keys, Path.of(args[0]));
    for (int writes = 0; ; writes++) {
      boiler.minutes++;
      boiler.name = (boiler.minutes + " ").repeat(500);
      device.advance(ofMinutes(1));
      gadget.update();
      if (writes == 0) {
        System.out.println(boiler.minutes);
      }
    }
  }
}

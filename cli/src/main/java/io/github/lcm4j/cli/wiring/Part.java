package io.github.lcm4j.cli.wiring;

import java.util.List;
import java.util.stream.Stream;

/**
 * One component of a {@link Circuit}.
 *
 * @param id its reference, such as R1
 * @param value what is printed beside its symbol, such as "10 kΩ"
 * @param description the rest of its line in the parts list
 * @param pins its pins, but for those of its channels. They are in the order of {@link Kind#legs}
 * @param channels the paths through a buffer or a level shifter
 */
record Part(
    String id,
    Kind kind,
    String value,
    String description,
    List<Pin> pins,
    List<Channel> channels) {
  enum Kind {
    MODULE("LCD"),
    CHIP("U"),
    RESISTOR("R", "", ""),
    POTENTIOMETER("RV", "wiper", "one end", "other end"),
    CAPACITOR("C", "", ""),
    TRANSISTOR("Q", "collector", "base", "emitter");

    final String idPrefix;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    final List<String> legs;

    Kind(String idPrefix, String... legs) {
      this.legs = List.of(legs);
      this.idPrefix = idPrefix;
    }
  }

  /**
   * A pin. All pins that have the same net are joined.
   *
   * @param number from 1, or 0 if the pin is known only by its name
   * @param net is empty if the pin is left open. A net that reaches the Pi has the name of its pin
   *     there, such as GPIO25 or 5V
   */
  record Pin(int number, String name, String net) {
    /** Such as "4 RS". */
    String label() {
      return number == 0 ? name : number + " " + name;
    }
  }

  record Channel(Pin piSide, Pin moduleSide) {}

  Stream<Pin> allPins() {
    return Stream.concat(
        pins.stream(), channels.stream().flatMap(path -> Stream.of(path.piSide, path.moduleSide)));
  }

  boolean isOn(String net) {
    return allPins().anyMatch(pin -> pin.net.equals(net));
  }
}

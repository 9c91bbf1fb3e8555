package io.github.lcm4j.cli.wiring;

import io.github.lcm4j.Guide;
import io.github.lcm4j.Wiring;
import io.github.lcm4j.cli.run.Hardware;
import io.github.lcm4j.cli.run.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a circuit: the warnings, where each pin goes, the parts, and the Pi's header. */
final class WiringSheet {
  private static final int WIDTH = 80;

  private WiringSheet() {}

  static String of(Circuit circuit, Wiring wiring) {
    StringBuilder text = new StringBuilder(circuit.title() + "\n\n");
    circuit.warnings().forEach(warning -> text.append(paragraph("! ", warning)));
    text.append('\n').append(row("Pin", "Signal", "BCM", "Header", "Note"));
    for (Guide.Pin pin : circuit.table()) {
      int position = PiHeader.positionOf(pin.piPin());
      text.append(
          row(
              pin.number() == 0 ? "-" : Integer.toString(pin.number()),
              pin.signal(),
              pin.piPin().startsWith("GPIO") ? pin.piPin().substring("GPIO".length()) : "",
              position == 0 ? "" : Integer.toString(position),
              pin.note()));
    }
    text.append(circuit.parts().isEmpty() ? "\nParts: none\n" : "\nParts\n");
    for (List<Part> alike : circuit.partsList()) {
      text.append(paragraph("- ", Circuit.describe(alike)));
      alike.forEach(part -> text.append(paragraph("    ", connections(circuit, part))));
    }
    text.append('\n');
    circuit.notes().forEach(note -> text.append(paragraph("- ", note)));
    return text
        + "\n"
        + PiHeader.draw(circuit.headerLabels())
        + "\n"
        + pinList("Free GPIO pins, for buttons", Hardware.freePins(wiring, /* ofPorts= */ false))
        + pinList(
            "Free while I2C, SPI or serial is off", Hardware.freePins(wiring, /* ofPorts= */ true));
  }

  /** Where the pins of a part go. The table has those of its channels. */
  private static String connections(Circuit circuit, Part part) {
    if (part.pins().size() == 2) {
      return part.pins().stream()
          .map(pin -> circuit.destination(part, pin.net()))
          .collect(Collectors.joining(" to ", part.id() + ": from ", ""));
    }
    List<String> connections = new ArrayList<>();
    for (String net : part.pins().stream().map(Part.Pin::net).distinct().toList()) {
      String names =
          part.pins().stream()
              .filter(pin -> pin.net().equals(net))
              .map(pin -> pin.number() == 0 ? pin.name() : "pin " + pin.label())
              .collect(Collectors.joining(", "));
      String destination = net.isEmpty() ? " left open" : " to " + circuit.destination(part, net);
      connections.add(names + destination);
    }
    return part.id() + ": " + String.join("; ", connections);
  }

  private static String paragraph(String mark, String text) {
    String indent = "\n" + " ".repeat(mark.length());
    return mark + String.join(indent, Terminal.wrap(text, WIDTH - mark.length())) + "\n";
  }

  private static String pinList(String title, List<Integer> pins) {
    String numbers = pins.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return title + ": " + (pins.isEmpty() ? "none" : numbers) + "\n";
  }

  private static String row(
      String number, String signal, String bcm, String position, String note) {
    String columns = String.format("%3s  %-7s %3s  %6s  ", number, signal, bcm, position);
    return paragraph(columns, note).stripTrailing() + "\n";
  }
}

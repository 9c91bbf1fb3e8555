package io.github.lcm4j.cli.wiring;

import io.github.lcm4j.Bus;
import io.github.lcm4j.CharacterPanel;
import io.github.lcm4j.GraphicPanel;
import io.github.lcm4j.Panel;
import io.github.lcm4j.cli.run.Subcommand;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** {@code lcm panels}: lists the preset panels. */
@Command(name = "panels", description = "Lists the panels.")
public final class PanelsCommand extends Subcommand {
  private static final String ROW = "%-19s %-11s %-14s %s%n";

  @Override
  public Integer call() {
    terminal().out().printf(ROW, "Panel", "Controller", "Size", "Buses, default first");
    for (Panel panel : Panel.all()) {

      String buses = panel.buses().stream().map(Bus::toString).collect(Collectors.joining(", "));
      terminal().out().printf(ROW, panel.id(), panel.controller(), sizeOf(panel), buses);
    }
    return 0;
  }

  private static String sizeOf(Panel panel) {
    if (panel instanceof GraphicPanel dots) {
      return dots.width() + "x" + dots.height() + " dots";
    }
    CharacterPanel cells = (CharacterPanel) panel;
    return cells.columns() + "x" + cells.rows() + " cells";
  }
}

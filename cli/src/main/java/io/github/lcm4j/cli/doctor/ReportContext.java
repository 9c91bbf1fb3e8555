package io.github.lcm4j.cli.doctor;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.Setting;
import io.github.lcm4j.cli.run.Hardware;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The start of a report: what was tested, and on what. */
final class ReportContext {
  /** These do not describe the module, or are part of its wiring. The test does not refresh. */
  private static final Set<String> LEFT_OUT =
      Set.of("font", "sim", "window", "refresh", "panel", "bus", "pins");

  private ReportContext() {}

  /** The settings are null if no module was named. */
  static List<String> lines(@Nullable DisplaySettings settings) {
    boolean isSimulated = settings != null && settings.isSimulated();
    String version = ReportContext.class.getPackage().getImplementationVersion();
    List<String> lines = new ArrayList<>();
    lines.add(
        "lcm doctor report"
            + (isSimulated ? " from the SIMULATOR, and not from a real module" : ""));
    lines.add("");
    lines.add("lcm: " + Objects.requireNonNullElse(version, "not packaged"));
    lines.addAll(Hardware.describeSystem());
    if (settings != null) {
      String given =
          DisplaySettings.known().stream()
              .map(Setting::name)
              .filter(name -> !LEFT_OUT.contains(name))
              .flatMap(name -> settings.get(name).map(value -> name + "=" + value).stream())
              .collect(Collectors.joining(" "));
      lines.add("Module: " + settings.panel().id() + ", " + settings.panel().controller());
      lines.add("Wiring: " + Hardware.effectiveWiring(settings));
      lines.add("Further settings: " + (given.isEmpty() ? "none" : given));
      lines.add("Bus clock: " + Hardware.describeBusClock(settings));
    }
    return lines;
  }
}

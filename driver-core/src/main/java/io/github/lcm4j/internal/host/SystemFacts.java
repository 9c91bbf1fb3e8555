package io.github.lcm4j.internal.host;

import com.pi4j.extension.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a bug report needs to know of this machine. Nothing here identifies it or its user. */
public final class SystemFacts {
  private SystemFacts() {}

  /** Returns a line for each fact. No native code is loaded. */
  public static List<String> lines() {
    String plugins =
        ServiceLoader.load(Plugin.class).stream()
            .map(plugin -> describePlugin(plugin.type()))
            .sorted()
            .collect(Collectors.joining(", "));
    return List.of(
        "Java: %s %s, %s bits, %s"
            .formatted(
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                System.getProperty("sun.arch.data.model"),
                System.getProperty("os.arch")),
        "Pi4J: "
            + textOf(Pi4jVersion.ofCore())
            + ", with "
            + (plugins.isEmpty() ? "no plugins" : plugins),
        "Kernel: " + System.getProperty("os.name") + " " + System.getProperty("os.version"),
        "System: " + Host.REAL.systemName().orElse("unknown"),
        "Board: " + Host.REAL.model().orElse("not a Raspberry Pi"));
  }

  /** The names that a report must not hold. */
  public static List<String> privateNames() {
    return Stream.of(
            System.getProperty("user.home"), System.getProperty("user.name"), Host.REAL.name())
        .filter(name -> name != null && name.length() > 1)
        .toList();
  }

  private static String describePlugin(Class<?> type) {
    String name = type.getPackageName().replace("com.pi4j.plugin.", "");
    return name + " " + textOf(Pi4jVersion.of(type, "pi4j-plugin-" + name));
  }

  private static String textOf(Optional<Pi4jVersion> version) {
    return version.map(Pi4jVersion::text).orElse("of unknown version");
  }
}

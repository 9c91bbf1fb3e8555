package io.github.lcm4j.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The full part numbers of the modules whose data sheets the presets follow. */
public final class PartNumbers {
  private PartNumbers() {}

  /** Returns the panel id for one of the exact numbers, in any letter case, or else the name. */
  public static String toId(String name) {
    return similarTo(name).filter(name::equalsIgnoreCase).map(PartNumbers::idOf).orElse(name);
  }

  /** Returns the part number of the module whose id a name starts with, whatever follows. */
  public static Optional<String> similarTo(String name) {
    return Stream.of(
            "PG12864LRS-KCN-H-Q",
            "PG12864LRU-KCN-H-Q",
            "NPC2002WRP-BWA-I",
            "PC1602ARS-JWA-A-Q",
            "HTG12864-20-31W-28K06")
        .filter(number -> name.toLowerCase(Locale.ROOT).startsWith(idOf(number)))
        .findFirst();
  }

  /** An id ends before the first hyphen, unless a series such as "-20" follows that. */
  private static String idOf(String number) {
    return number.replaceFirst("(\\w+(-\\d+)?)-.*", "$1").toLowerCase(Locale.ROOT);
  }
}

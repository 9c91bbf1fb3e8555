package io.github.lcm4j.system.settings;

import static io.github.lcm4j.internal.settings.SettingsParser.parseLine;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.internal.settings.SettingsMerger;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program's backpack stays when its user names a module that is sold with none. */
class KeptBackpackTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # environment    | arguments                    | bus       | warnings
          ''               | panel=npc2002wrp             | pcf8574   | 1
          ''               | panel=PC1602ARS-JWA-A-Q      | pcf8574   | 1
          panel=npc2002wrp | sim                          | pcf8574   | 1
          panel=npc2002wrp | panel=pc1602ars              | pcf8574   | 1
          panel=npc2002wrp | bus=6800-4bit                | 6800-4bit | 0
          panel=npc2002wrp | size=20x4                    | pcf8574   | 0
          bus=6800         | panel=npc2002wrp             | 6800      | 0
          ''               | panel=npc2002wrp bus=pcf8574 | pcf8574   | 0
          ''               | panel=char-20x4              | pcf8574   | 0
          ''               | panel=pg12864lrs             | 6800      | 0
          """)
  void oneWarningNamesTheBusAndTheOptionForGpioPins(
      String environment, String arguments, String bus, int warnings) {
    PrintStream err = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    Map<String, String> merged;
    try {
      merged =
          SettingsMerger.merge(
              parseLine("size=16x2 bus=pcf8574"), parseLine(environment), parseLine(arguments));
    } finally {
      System.setErr(err);
    }
    assertThat(DisplaySettings.of(merged).wiring().bus()).hasToString(bus);
    assertThat(log.toString(UTF_8).lines().filter(line -> line.contains("no backpack")))
        .hasSize(warnings)
        .allMatch(line -> line.matches(".*bus=pcf8574 is kept.*add --bus 6800-4bit\\."));
  }
}

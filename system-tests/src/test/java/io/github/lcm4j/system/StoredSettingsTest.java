package io.github.lcm4j.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.Bus;
import io.github.lcm4j.CharacterRom;
import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.Panel;
import io.github.lcm4j.Wire;
import io.github.lcm4j.Wiring;
import io.github.lcm4j.graphics.Orientation;
import io.github.lcm4j.ks0108.Ks0108Panel;
import io.github.lcm4j.st7066.St7066Panel;
import io.github.lcm4j.st7565.St7565Panel;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/**
 * Settings in format 2, which is what the release at commit 03a78fc reads. Between them the files
 * have every setting of that release. Users keep such files, so these must never be rewritten.
 */
class StoredSettingsTest {
  private static Path stored(String name) throws URISyntaxException {
    return Path.of(StoredSettingsTest.class.getResource("/stored-2/" + name).toURI());
  }

  private static DisplaySettings line(int number) throws IOException, URISyntaxException {
    return DisplaySettings.parse(Files.readAllLines(stored("lines.txt")).get(number - 1));
  }

  private static DisplaySettings properties(String name) throws IOException, URISyntaxException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(stored(name))) {
      properties.load(in);
    }
    return DisplaySettings.of(properties);
  }

  @Test
  void aLineForABackpack() throws Exception {
    DisplaySettings settings = line(1);
    assertThat(settings.panel())
        .isEqualTo(St7066Panel.of(20, 4).withRom(CharacterRom.A02).withWaitScale(1.5));
    assertThat(settings.wiring())
        .isEqualTo(
            Wiring.mjkdzBackpack()
                .withBusNumber(3)
                .withAddress(0x3F)
                .withClockHz(400_000)
                .withBacklightOn(false)
                .withWarmStart(true));
    assertThat(settings.get("refresh")).contains("10");
    assertThat(settings.isSimulated()).isFalse();
  }

  @Test
  void aLineWithAQuotedListOfPins() throws Exception {
    DisplaySettings settings = line(2);
    Panel panel = St7066Panel.of(16, 1).withTallFont(true).withRom(CharacterRom.ST7066_0B);
    assertThat(settings.panel()).isEqualTo(panel);
    assertThat(settings.wiring())
        .isEqualTo(
            panel
                .defaultWiring(Bus.PARALLEL_6800)
                .with(Wire.RW, 20)
                .with(Wire.BL, 19)
                .withReads(true)
                .withBacklightActiveLow(true)
                .withPulseNanos(6000));
    assertThat(settings.isSimulated()).isTrue();
  }

  @Test
  void aLineOfCommandOptions() throws Exception {
    DisplaySettings settings = line(3);
    Panel panel =
        Ks0108Panel.PG12864LRU
            .withSelectsActiveLow(true)
            .withHalvesSwapped(true)
            .withBusyTime(Duration.ofNanos(40_000));
    assertThat(settings.panel()).isEqualTo(panel);
    assertThat(settings.wiring()).isEqualTo(panel.defaultWiring());
    assertThat(settings.orientation()).isEqualTo(Orientation.MIRRORED_90);
  }

  @Test
  void aLineForTheSpiPort() throws Exception {
    DisplaySettings settings = line(4);
    Panel panel =
        St7565Panel.HTG12864_20.withContrast(30).withRatio(4).withBias(7).withColumnOffset(2);
    assertThat(settings.panel()).isEqualTo(panel);
    assertThat(settings.wiring())
        .isEqualTo(panel.defaultWiring(Bus.SPIDEV).withAddress(1).withBacklightPwm(1));
    assertThat(settings.isSimulated()).isTrue();
  }

  @Test
  void aPropertiesFileFromAProgram() throws Exception {
    DisplaySettings settings = properties("stored.properties");
    Panel panel = St7565Panel.DOGM128.withContrast(30);
    assertThat(settings.panel()).isEqualTo(panel);
    assertThat(settings.wiring())
        .isEqualTo(panel.defaultWiring(Bus.SPIDEV).with(Wire.A0, 23).without(Wire.RST));
    assertThat(settings.orientation()).isEqualTo(Orientation.ROTATED_180);
    assertThat(settings.isSimulated()).isTrue();
  }

  @Test
  void aPropertiesFileFromNotepad() throws Exception {
    DisplaySettings settings = properties("notepad.properties");
    assertThat(settings.panel()).isEqualTo(St7066Panel.of(20, 4).withRom(CharacterRom.CYRILLIC));
    assertThat(settings.wiring())
        .isEqualTo(Wiring.commonBackpack().withAddress(0x3F).withWarmStart(true));
    assertThat(settings.isSimulated()).isFalse();
  }
}

package io.github.lcm4j.st7066;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.Wiring;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spellings in which users give the settings of a character module. */
class SettingsSyntaxTest {
  private static final Wiring EXPECTED_WIRING = Wiring.commonBackpack().withAddress(0x3F);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size=20x4 bus=pcf8574 address=0x3f",
        "\uFEFF SIZE = 20x4\r\n\tBus='pcf8574' address=\"3F\" \r\n",
        "--size 20x4 --bus=pcf8574 --address 0x3f reads=no"
      })
  void aLineMeansTheSameHoweverItIsTyped(String line) {
    assertThat(DisplaySettings.parse(line).panel()).isEqualTo(St7066Panel.of(20, 4));
    assertThat(DisplaySettings.parse(line).wiring()).isEqualTo(EXPECTED_WIRING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", "\uFEFF# Kitchen\r\n", "\uFEFF\r\n"})
  void aPropertiesFileIsReadAsNotepadSavesIt(String start) throws IOException {
    Properties file = new Properties();
    file.load(
        new ByteArrayInputStream(
            (start + "size = 20x4 \r\nbus: pcf8574\r\naddress=\"0x3f\"\r\n").getBytes(UTF_8)));
    assertThat(DisplaySettings.of(file).wiring()).isEqualTo(EXPECTED_WIRING);
    assertThat(DisplaySettings.of(file).panel().id()).isEqualTo("char-20x4");
  }
}

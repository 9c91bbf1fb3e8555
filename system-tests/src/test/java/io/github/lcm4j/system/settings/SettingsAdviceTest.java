package io.github.lcm4j.system.settings;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcm4j.DisplaySettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer is likely to try, with every driver on the class path. */
class SettingsAdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size=16x2 bus=i2c          | bus=pcf8574 for most
          size=16x2 bus=I2C-1        | bus=pcf8574 for most
          panel=dogm128 bus=i2c      | dogm128 has no I2C. Choose from spi, spidev.
          size=16x2 bus=gpio         | leave the bus out to get 6800-4bit
          size=16x2 bus=1            | bus-number=1
          size=128x64                | Set panel to one of pg12864lrs
          size=128x32                | Set panel to one of nhd-c12832.
          size=240x128               | an id that lcm panels lists
          panel=dogm128 size=128x64  | is named by its model
          size=2x16                  | use size=16x2
          size=2004                  | use size=20x4
          size=20*4                  | use size=20x4
          panel=LCD1602A             | use size=16x2
          panel=20x4                 | use size=20x4
          panel=12864                | Set panel to one of pg12864lrs
          panel=HD44780              | such as size=16x2
          panel=st7920               | no driver for that controller
          panel=SSD1306              | no driver for that controller
          panel=sh1106               | no driver for that controller
          panel=ks0108               | Set panel to one of pg12864lrs
          panel=st7565               | Set panel to one of htg12864-20
          panel=uc1701x              | Set panel to one of mini12864.
          cols=16 rows=2             | like size=20x4
          size=16x2 rs=25            | pins=RS=25
          size=16x2 i2c              | bus=pcf8574
          size=16x2 --help           | DisplaySettings.fromCommandLine
          """)
  void aNaturalGuessIsAnsweredWithWhatToDo(String line, String advice) {
    assertThatThrownBy(() -> DisplaySettings.parse(line))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(advice)
        .hasMessageNotContaining("Did you mean")
        .hasMessageNotContaining("dependency");
  }
}

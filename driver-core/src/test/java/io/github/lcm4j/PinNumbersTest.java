package io.github.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinNumbersTest {
  private static final Wiring GPIO = Wiring.of(Bus.PARALLEL_6800);

  private static Integer bcm(String pin) {
    return GPIO.withPins("RS=" + pin).pins().get(Wire.RS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"26", "gpio26", "GPIO26", "wpi25", "WPi25", "pin37", "PIN37"})
  void onePinHasThreeNumbers(String pin) {
    assertThat(bcm(pin)).isEqualTo(26);
  }

  @Test
  void everyWiringPiNumberIsAtItsPositionOnTheHeader() {
    int[] positions = {
      11, 12, 13, 15, 16, 18, 22, 7, 3, 5, 24, 26, 19, 21, 23, 8, 10, 0, 0, 0, 0, 29, 31, 33, 35,
      37, 32, 36, 38, 40, 27, 28
    };
    IntStream.range(0, positions.length)
        .filter(wpi -> positions[wpi] > 0)
        .forEach(wpi -> assertThat(bcm("wpi" + wpi)).isEqualTo(bcm("pin" + positions[wpi])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pin6   | RS=pin6 is no GPIO pin: pin 6 is ground.
          pin1   | pin 1 is 3.3 V.
          pin2   | pin 2 is 5 V.
          pin0   | which has pins 1 to 40.
          pin41  | which has pins 1 to 40.
          wpi17  | RS=wpi17 is not on the header, which has WiringPi's 0 to 16 and 21 to 31.
          wpi20  | 21 to 31.
          wpi32  | 21 to 31.
          wpi-1  | for a WiringPi number E=wpi5.
          GPIO_25 | GPIO 26: write wpi25, or 26. As a BCM number it is GPIO 25: write gpio25, or 25.
          RaspiPin.GPIO_07 | GPIO 4: write wpi7, or 4. As a BCM number it is GPIO 7: write gpio7, or 7.
          GPIO_29 | BCM numbers. As a WiringPi number it is GPIO 21: write wpi29, or 21.
          GPIO_17 | BCM numbers. As a BCM number it is GPIO 17: write gpio17, or 17.
          30     | header positions. As a WiringPi number it is GPIO 0: write wpi30, or 0.
          gpio37 | header positions. As a header position it is GPIO 26: write pin37, or 26.
          39     | not WiringPi numbers (as in Pi4J 1) or header positions.
          """)
  void aRefusalGivesOnlyTheReadingsThatExist(String pin, String ending) {
    assertThatThrownBy(() -> bcm(pin))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith(ending);
  }

  @Test
  void aNumberInCodeGetsTheSameAdvice() {
    assertThatThrownBy(() -> GPIO.with(Wire.RS, 29))
        .hasMessageContaining("As a WiringPi number it is GPIO 21: write wpi29, or 21.")
        .hasMessageContaining("As a header position it is GPIO 5: write pin29, or 5.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpio4", "wpi7", "pin7", "GPIO_4"})
  void anExpanderTakesOnlyPortBits(String pin) {
    assertThatThrownBy(() -> Wiring.commonBackpack().withPins("RS=" + pin))
        .hasMessageEndingWith("a port bit of the expander. Write a bare number from 0 to 7.");
  }
}

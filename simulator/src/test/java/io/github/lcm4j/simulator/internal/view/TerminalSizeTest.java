package io.github.lcm4j.simulator.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalSizeTest {
  private static final String PICTURE = "┌────┐\n│▀▄▀▄│\n└────┘\n";

  @Test
  void aPictureThatJustFitsGetsNoWarning() {
    assertThat(TerminalSize.parse("4 6").cropWarning(PICTURE)).isEmpty();
  }

  @Test
  void aPictureThatIsTooWideOrTooTallGetsBothSizes() {
    assertThat(TerminalSize.parse("24 5").cropWarning(PICTURE))
        .contains("needs 6 columns and 4 rows", "has 5 and 24", "--window");
    assertThat(TerminalSize.parse("3 80").cropWarning(PICTURE)).contains("has 80 and 3");
  }

  @Test
  void aTerminalOfUnknownSizeGetsNoWarning() {
    assertThat(TerminalSize.parse("0 0").cropWarning(PICTURE)).isEmpty();
    assertThat(TerminalSize.parse("").cropWarning(PICTURE)).isEmpty();
  }

  @Test
  void aMessageIsWrappedSoThatNoneOfItIsCutOff() {
    assertThat(new TerminalSize(9, 24).wrap("Saved the file /home/pi/lcm-1.png"))
        .isEqualTo("Saved the\nfile\n/home/pi/\nlcm-1.png\n");
    assertThat(new TerminalSize(9, 24).wrap("")).isEmpty();
  }
}

package io.github.lcm4j.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.CharacterDisplay;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Properties;
import java.util.ResourceBundle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MenuWordsTest {
  private final MenuPage page =
      MenuPage.of("")
          .number("A", 0, 9, 0.5, "", () -> 1.5, x -> {})
          .toggle("B", () -> true, on -> {})
          .value("C", () -> 2.25);
  private final SimulatedGadget gadget = SimulatedGadget.withThreeButtons("size=16x4");
  private final Locale machineLocale = Locale.getDefault();

  @AfterEach
  void close() {
    Locale.setDefault(machineLocale);
    gadget.close();
  }

  private String shownIn(String languageTag) {
    gadget.view.setLocale(Locale.forLanguageTag(languageTag));
    return gadget.redraw().sim.glass().text().replaceAll("\\s+", " ").strip();
  }

  @Test
  void anOpenMenuFollowsItsLocaleAndNeverTheMachines() {
    Locale.setDefault(Locale.GERMANY);
    gadget
        .show(page)
        .assertGlass(">A           1.5\n B            On\n C          2.25\n Exit          ←");
    assertThat(shownIn("de-AT")).isEqualTo(">A 1,5 B Ein C 2,25 Beenden ←");
    assertThat(shownIn("en-GB")).isEqualTo(">A 1.5 B On C 2.25 Exit ←");
    assertThat(shownIn("fi")).isEqualTo(">A 1,5 B On C 2,25 Exit ←");
  }

  /**
   * The file has a byte order mark, Windows line ends, trailing spaces and only some of the words.
   */
  @Test
  void aUsersFileOnTheClassPathAddsALanguage() {
    gadget.show(page);
    assertThat(shownIn("sv")).isEqualTo(">A 1,5 B På C 2,25 Exit ←");
  }

  @Test
  void aBundleOfTheProgramsReplacesSingleWords() {
    gadget
        .show(page)
        .view
        .setWords(
            new ListResourceBundle() {
              @Override
              protected Object[][] getContents() {
                return new Object[][] {{"on", "An"}, {"decimalSeparator", "."}};
              }
            });
    assertThat(shownIn("de")).isEqualTo(">A 1.5 B An C 2.25 Beenden ←");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "it", "nl", "pl", "ru"})
  void everyTranslationIsWholeAndCanBeShownOnCells(String language) throws IOException {
    Properties words = new Properties();
    words.load(
        new InputStreamReader(
            MenuView.class.getResourceAsStream("words_" + language + ".properties"), UTF_8));
    assertThat(words.stringPropertyNames())
        .isEqualTo(ResourceBundle.getBundle("io.github.lcm4j.ui.words", Locale.ROOT).keySet());
    CharacterDisplay lcd = (CharacterDisplay) gadget.display;
    for (Object word : words.values()) {
      lcd.line(0, word.toString());
      assertThat(lcd.substitutions()).as("%s", word).isEmpty();
    }
  }
}

package io.github.lcm4j.system.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A program that has options and arguments of its own. */
class CommandLineTest {
  static final class Weather {
    private Weather() {}

    static DisplaySettings parse(String... args) {
      return DisplaySettings.fromCommandLine(
          "size=16x2 refresh=10",
          args,
          "Shows the weather.",
          new Setting("city", "NAME", "Whose weather to show."),
          new Setting("metric", "", "Use degrees Celsius."),
          new Setting("refresh", "WHEN", "How often to fetch it."));
    }

    public static void main(String[] args) {
      System.out.println("Opening " + parse(args).panel().id());
    }
  }

  @Test
  void settingsOptionsAndOtherWordsMayComeInAnyOrder() {
    DisplaySettings settings =
        Weather.parse("a.txt", "--city", "São Paulo", "size=20x4", "--metric", "-5", "--sim");
    assertThat(settings.panel().id()).isEqualTo("char-20x4");
    assertThat(settings.isSimulated()).isTrue();
    assertThat(settings.option("city")).contains("São Paulo");
    assertThat(settings.option("metric")).contains("true");
    assertThat(settings.option("refresh")).isEmpty();
    assertThat(settings.arguments()).containsExactly("a.txt", "-5");
  }

  @Test
  void aPlainWordAndAllAfterTwoDashesAreLeftAlone() {
    DisplaySettings settings = Weather.parse("window", "--", "--help", "size=8x1");
    assertThat(settings.arguments()).containsExactly("window", "--help", "size=8x1");
    assertThat(settings.isSimulated()).isFalse();
  }

  @Test
  void anOptionHidesTheSettingOfTheSameName() {
    DisplaySettings settings = Weather.parse("--refresh=hourly");
    assertThat(settings.option("refresh")).contains("hourly");
    assertThat(settings.get("refresh")).contains("10");
  }

  @Test
  void helpListsTheOptionsAndTheSettingsAndEndsTheProgram() throws Exception {
    assertThat(outputOfProgram(0, "--nonsense", "--help"))
        .startsWith("Shows the weather.")
        .contains("--city NAME", "Whose weather to show.", "--window", "size=16x2 refresh=10")
        .containsOnlyOnce("--refresh")
        .doesNotContain("Opening");
  }

  @Test
  void aMistakeIsOneLineAndEndsTheProgram() throws Exception {
    assertThat(outputOfProgram(2, "--citty", "Oslo"))
        .contains("Did you mean city?")
        .hasLineCount(1);
  }

  private static String outputOfProgram(int expectedStatus, String... args)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), Weather.class.getName()));
    command.addAll(List.of(args));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(expectedStatus);
    return output;
  }
}

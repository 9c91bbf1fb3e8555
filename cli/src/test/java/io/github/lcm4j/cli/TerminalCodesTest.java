package io.github.lcm4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TerminalCodesTest {
  private static final String HOME = "\033[H";
  private static final String ERASE_SCREEN = "\033[2J";
  private static final String ERASE_SCROLLBACK = "\033[3J";
  private static final String ERASE_BELOW = "\033[J";
  private static final String ERASE_ABOVE = "\033[1J";
  private static final String ERASE_RIGHT = "\033[K";
  private static final String ERASE_LEFT = "\033[1K";
  private static final String ERASE_LINE = "\033[2K";
  private static final String RESET = "\033c";
  private static final String FIRST_COLUMN = "\033[G";
  private static final String SAVE_CURSOR = "\0337";
  private static final String RESTORE_CURSOR = "\0338";
  private static final String UP = "\033[A";
  private static final String UP_99 = "\033[99A";
  private static final String RIGHT_2 = "\033[2C";
  private static final String HIDE_CURSOR = "\033[?25l";
  private static final String BOLD_RED = "\033[1;31m";
  private static final String PLAIN = "\033[0m";
  private static final String SET_TITLE = "\033]0;title\007";
  private static final String DEVICE_CONTROL_STRING = "\033P1$r\033\\";
  private static final String REPORT_CURSOR = "\033[6n";
  private static final String BELL = "\007";

  private static String glass(String panel, String text, String... options) {
    String out =
        Run.withInput(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                Stream.concat(Stream.of("text", "--sim", "--panel", panel), Stream.of(options))
                    .toArray())
            .succeeded()
            .out();
    assertThat(out).doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    return out.substring(out.lastIndexOf('┌'));
  }

  /** Rows and columns count from 1. */
  private static String moveTo(long row, long column) {
    return "\033[" + row + ";" + column + "H";
  }

  /** Text with codes, and plain text that gives the same glass. */
  static Stream<Arguments> codesAndPlainText() {
    return Stream.of(
        arguments("old\nolder\n" + HOME + ERASE_SCREEN + ERASE_SCROLLBACK + "new\n", "new"),
        arguments("old\nolder\n" + HOME + ERASE_BELOW + "new", "new"),
        arguments("old" + RESET + "new", "new"),
        arguments("one\ntwo\n" + moveTo(1, 2) + "X", "oXe\ntwo"),
        arguments("one\ntwo\n" + HOME + "X" + ERASE_RIGHT, "X\ntwo"),
        arguments("one\ntwo" + ERASE_LEFT, "one"),
        arguments("🔔 07:30" + moveTo(1, 3) + "08", "🔔 08:30"),
        arguments("a\t21 C" + moveTo(1, 5) + "3", "a   31 C"),
        arguments("one\ntwo" + ERASE_LINE + FIRST_COLUMN + "z", "one\nz"),
        arguments("one\ntwo" + moveTo(2, 2) + ERASE_ABOVE, "\n  o"),
        arguments("one\ntwo\n" + UP + "z", "one\nzwo"),
        arguments(
            "a\nb\nc\nd\n"
                + ERASE_RIGHT
                + ERASE_BELOW
                + HOME
                + "z"
                + ERASE_RIGHT
                + "\ny"
                + ERASE_RIGHT
                + "\n"
                + ERASE_BELOW,
            "z\ny"),
        arguments("abc\b\bX" + BELL, "aXc"),
        arguments("a" + SAVE_CURSOR + moveTo(3, 4) + "b" + RESTORE_CURSOR + "c", "ac\n\n   b"),
        arguments(
            HIDE_CURSOR
                + BOLD_RED
                + "a"
                + PLAIN
                + SET_TITLE
                + DEVICE_CONTROL_STRING
                + "b"
                + REPORT_CURSOR,
            "ab"),
        arguments(moveTo(999_999_999_999L, 0) + "x" + UP_99 + RIGHT_2 + "y", "   y\n\n\nx"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("codesAndPlainText")
  void codesMoveAndEraseAsOnATerminalOnCellsAndOnDots(String sent, String plain) {
    assertThat(glass("char-20x4", sent)).isEqualTo(glass("char-20x4", plain));
    assertThat(glass("char-20x4", sent, "--follow")).isEqualTo(glass("char-20x4", plain));
    assertThat(glass("dogm132", sent, "--font", "5x8"))
        .isEqualTo(glass("dogm132", plain, "--font", "5x8"));
  }

  @Test
  void erasingAfterAFullRowKeepsItsLastCharacter() {
    assertThat(glass("char-8x2", "12345678" + ERASE_RIGHT + "\nx")).contains("│12345678│\n│x ");
  }

  @Test
  void noWrapCutsALongLine() {
    assertThat(glass("char-8x2", "123456789\nx", "--no-wrap")).contains("│12345678│\n│x ");
    assertThat(glass("dogm132", "a ".repeat(30) + "\nx", "--no-wrap"))
        .isEqualTo(glass("dogm132", "a ".repeat(10) + "a\nx"));
  }
}

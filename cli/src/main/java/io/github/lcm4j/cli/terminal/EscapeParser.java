package io.github.lcm4j.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Separates a terminal's escape sequences from its text, one character at a time. */
final class EscapeParser {
  private static final int MAX_PARAMETER = 9999;
  private static final int MAX_PARAMETERS = 16;
  private static final int MAX_NAME = 4;
  private static final int MAX_STRING = 256;

  /**
   * One escape sequence.
   *
   * @param name what follows {@code ESC}, without the parameters: {@code "[?h"} for {@code ESC [ ?
   *     7 h}, {@code "(0"} for {@code ESC ( 0}, and {@code "]"} for a control string of that kind
   * @param parameters the numbers, with 0 for one that was left out
   * @param text the content of a control string
   */
  record Sequence(String name, List<Integer> parameters, String text) {
    int get(int index, int defaultValue) {
      return index < parameters.size() && parameters.get(index) > 0
          ? parameters.get(index)
          : defaultValue;
    }
  }

  private enum State {
    TEXT,
    /**
     * After {@code ESC}, and any intermediate characters such as the bracket of {@code ESC ( B}.
     */
    ESCAPE,
    /** After {@code ESC [}. */
    CONTROL_SEQUENCE,
    /** In a control string, such as a window title, which the next control character ends. */
    CONTROL_STRING
  }

  private final Consumer<Sequence> listener;
  private final StringBuilder name = new StringBuilder();
  private final List<Integer> parameters = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private State state = State.TEXT;

  EscapeParser(Consumer<Sequence> listener) {
    this.listener = listener;
  }

  /** Returns true if the character belongs to a sequence. */
  boolean consume(char c) {
    if (state == State.CONTROL_STRING && (c == '\007' || c == '\033')) {
      finish(); // The other terminator is ESC \, whose backslash is then a sequence of its own.
    }
    if (c == '\033') {
      state = State.ESCAPE;
      name.setLength(0);
      parameters.clear();
      text.setLength(0);
    } else if (state == State.TEXT || c < ' ' || (c > '~' && state != State.CONTROL_STRING)) {
      // An unfinished sequence ends here, so that it cannot swallow the next line.
      state = State.TEXT;
      return false;
    } else if (state == State.ESCAPE) {
      inEscape(c);
    } else if (state == State.CONTROL_SEQUENCE) {
      inControlSequence(c);
    } else if (text.length() < MAX_STRING) {
      text.append(c);
    }
    return true;
  }

  private void inEscape(char c) {
    boolean isFirst = name.isEmpty();
    addToName(c);
    if (isFirst && c == '[') {
      state = State.CONTROL_SEQUENCE;
      parameters.add(0);
    } else if (isFirst && "]PX^_".indexOf(c) >= 0) {
      state = State.CONTROL_STRING;
    } else if (c >= '0') {
      finish();
    }
  }

  private void inControlSequence(char c) {
    int last = parameters.size() - 1;
    if (c >= '0' && c <= '9') {
      parameters.set(last, Math.min(MAX_PARAMETER, parameters.get(last) * 10 + c - '0'));
    } else if (c == ';' && parameters.size() < MAX_PARAMETERS) {
      parameters.add(0);
    } else {
      addToName(c);
      if (c >= '@') {
        finish();
      }
    }
  }

  private void addToName(char c) {
    if (name.length() < MAX_NAME) {
      name.append(c);
    }
  }

  private void finish() {
    state = State.TEXT;
    listener.accept(new Sequence(name.toString(), List.copyOf(parameters), text.toString()));
  }
}

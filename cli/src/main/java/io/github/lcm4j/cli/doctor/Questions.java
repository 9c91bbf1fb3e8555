package io.github.lcm4j.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lcm4j.cli.run.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks the user, if there is a terminal. An answer is empty if the question was skipped. */
final class Questions {
  private final Terminal terminal;
  private final BufferedReader in;

  /** Whether a yes-or-no question has had no answer. */
  boolean hasGap;

  Questions(Terminal terminal) {
    this.terminal = terminal;
    in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
  }

  /** Whether the user says yes. With no terminal, the options have to speak for the user. */
  boolean confirm(String question) {
    PrintWriter prompt = terminal.interactive() ? terminal.out() : terminal.err();
    return !terminal.canAsk() || readAnswer(prompt, question).orElse(false);
  }

  Optional<Boolean> ask(String question) {
    Optional<Boolean> answer =
        terminal.interactive() ? readAnswer(terminal.out(), question) : Optional.empty();
    hasGap |= answer.isEmpty();
    return answer;
  }

  /** Returns one of the choices, or the user's own words. */
  Optional<String> choose(String question, List<String> choices) {
    if (!terminal.interactive()) {
      return Optional.empty();
    }
    terminal.out().println(question);
    for (int i = 0; i < choices.size(); i++) {
      terminal.out().println("  " + (i + 1) + "  " + choices.get(i));
    }
    while (true) {
      String line = readLine(terminal.out(), "[a number, your own words, or s to skip] ");
      if (line.matches("(?i)s|skip")) {
        return Optional.empty();
      } else if (line.matches("[1-" + choices.size() + "][.)]?")) {
        return Optional.of(choices.get(line.charAt(0) - '1'));
      } else if (!line.matches("(?i)\\d*|y|yes|n|no")) {
        return Optional.of(Terminal.printable(line));
      }
    }
  }

  private Optional<Boolean> readAnswer(PrintWriter prompt, String question) {
    while (true) {
      String line = readLine(prompt, question + " [y/n, or s to skip] ").toLowerCase(Locale.ROOT);
      if (line.matches("y|yes|n|no")) {
        return Optional.of(line.startsWith("y"));
      } else if (line.matches("s|skip")) {
        return Optional.empty();
      }
    }
  }

  /** The end of the input skips the question. */
  private String readLine(PrintWriter prompt, String text) {
    prompt.print(text);
    prompt.flush();
    try {
      String line = in.readLine();
      if (line != null) {
        return line.strip();
      }
    } catch (IOException e) {
      prompt.print(e.getMessage());
    }
    prompt.println();
    return "s";
  }
}

package io.github.lcm4j.cli.doctor;

import io.github.lcm4j.cli.run.Hardware;
import io.github.lcm4j.cli.run.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The doctor's findings. Each is printed as it is made. A report's file is written again each time,
 * so that it is up to date however the program ends.
 */
final class DoctorReport {
  private static final String ENDED = "the run ended before that";
  private static final int WIDTH = 79;
  private static final int LABEL_WIDTH = 6;

  private final Terminal terminal;
  private final List<String> measured = new ArrayList<>();
  private final List<String> answered = new ArrayList<>();

  /** For each step that has not been done, the reason. */
  private final Map<Step, String> notChecked = new EnumMap<>(Step.class);

  private List<String> context = List.of();
  private @Nullable Path file;
  private boolean failed;

  /** Why the module may pass, if there is a reason. */
  private @Nullable String proof;

  private boolean isFinished;

  /** Held while the file is written. Java's exit takes it for good, and so leaves no draft file. */
  private final Semaphore filePermit = new Semaphore(1);

  /** What a full report covers. */
  enum Step {
    RAM("The RAM and the data lines"),
    SPEED("The speed"),
    FULL_SPEED("The test at full speed"),
    READ_BACK("The RAM during that test"),
    BACKLIGHT("Blinking the backlight"),
    GLASS("What the glass shows");

    private final String title;

    Step(String title) {
      this.title = title;
    }
  }

  DoctorReport(Terminal terminal) {
    this.terminal = terminal;
  }

  /** From now on, keeps a file up to date. The first line of the context is its heading. */
  void saveIn(Path newFile, List<String> newContext) {
    file = newFile;
    context = newContext;
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopSaving, "lcm-report"));
    Stream.of(Step.values()).forEach(step -> notChecked.put(step, ENDED));
    save();
  }

  void ok(String text) {
    add(measured, "ok", text);
  }

  void note(String text) {
    add(measured, "note", text);
  }

  void fail(String text) {
    failed = true;
    add(measured, "FAIL", text);
  }

  void answer(boolean isYes, String text) {
    failed |= !isYes;
    add(answered, isYes ? "yes" : "NO", text);
  }

  /** Records an answer that is neither yes nor no. */
  void choice(String text) {
    add(answered, "note", text);
  }

  /** The module passes for this reason, unless something fails. */
  void addProof(String reason) {
    proof = reason;
  }

  /** Prints a text that is not part of the file. */
  void say(String text) {
    print("", text);
  }

  /** Prints a part of a line. */
  void progress(String text) {
    terminal.out().print(text);
    terminal.out().flush();
  }

  /** Saves the verdict, and prints it as the last line. A run that was cut short cannot pass. */
  void finish(boolean isWhole) {
    isFinished = isWhole;
    save();
    terminal.out().println(verdict());
  }

  void markDone(Step step) {
    notChecked.remove(step);
    save();
  }

  void skip(Step step, String reason) {
    notChecked.put(step, reason);
    save();
  }

  /** Gives a reason for each step that is still to do, and has none yet. */
  void skipRest(String reason) {
    notChecked.replaceAll((step, old) -> old.equals(ENDED) ? reason : old);
    save();
  }

  boolean hasFailure() {
    return failed;
  }

  private String verdict() {
    if (failed) {
      return "Verdict: failed. See the line that is marked FAIL or NO.";
    } else if (!isFinished) {
      return "Verdict: not proven. The run ended early.";
    }
    return proof == null
        ? "Verdict: not proven. Nothing was read back, and nobody confirmed the picture."
        : "Verdict: passed. " + proof;
  }

  private void add(List<String> section, String label, String text) {
    String padded = label + " ".repeat(LABEL_WIDTH - label.length());
    print(padded, text);
    section.add(padded + Hardware.withoutPrivateNames(text));
    save();
  }

  /** In a pipe or a file a text stays on one line, so that it can be searched for. */
  private void print(String label, String text) {
    List<String> lines =
        terminal.interactive() ? Terminal.wrap(text, WIDTH - label.length()) : List.of(text);
    terminal.out().println(label + String.join("\n" + " ".repeat(label.length()), lines));
  }

  private void stopSaving() {
    try {
      // A stuck disk must not stop the exit.
      filePermit.tryAcquire(3, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void save() {
    if (file == null || !filePermit.tryAcquire()) {
      return;
    }
    List<String> skipped = new ArrayList<>();
    notChecked.forEach((step, reason) -> skipped.add(step.title + ": " + reason + "."));
    String text =
        String.join("\n", context)
            + "\n"
            + section("Measured", measured)
            + section("Answered by a person", answered)
            + section("Not checked", skipped)
            + ("\n" + verdict() + "\n");
    try {
      Hardware.replaceFile(file, text);
    } finally {
      filePermit.release();
    }
  }

  private static String section(String title, List<String> lines) {
    return "\n" + title + "\n" + (lines.isEmpty() ? "Nothing." : String.join("\n", lines)) + "\n";
  }
}

package io.github.lcm4j.cli.show;

import io.github.lcm4j.cli.run.RunOptions;
import io.github.lcm4j.cli.run.Session;
import io.github.lcm4j.cli.run.Subcommand;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lcm monitor}: shows a {@link MonitorScreen} once a second. */
@Command(
    name = "monitor",
    description =
        "Shows this machine's address, load and temperature, once a second, until it is stopped.",
    footer = {"%nExample:", "  lcm monitor --size 20x4 --backpack common"})
public final class MonitorCommand extends Subcommand {
  @Option(names = "--count", paramLabel = "N", description = "End after this many updates.")
  private @Nullable Integer count;

  @Mixin private final RunOptions options = new RunOptions();

  @Override
  public Integer call() {
    if (count != null && count < 1) {
      throw new IllegalArgumentException("--count must be 1 or more, not " + count + ".");
    }
    long updates = count == null ? Long.MAX_VALUE : count;
    MonitorScreen monitor = new MonitorScreen();
    return Session.run(
        terminal(),
        options,
        options.check(),
        session -> {
          session.startLongRunning();
          for (long i = 0; i < updates; i++) {
            session.showFrame(
                Duration.ofSeconds(1), () -> monitor.show(session.display(), options.font()));
          }
        });
  }
}

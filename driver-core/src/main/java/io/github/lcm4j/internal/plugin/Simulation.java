package io.github.lcm4j.internal.plugin;

import io.github.lcm4j.Board;
import java.util.Map;
import java.util.ServiceLoader;

/** The service that the simulator module provides through {@link ServiceLoader}. */
public interface Simulation {
  /** An open board, and the action that closes it and its live view, if it has one. */
  record Running(Board board, Runnable stop) {}

  /** Starts the simulator and its live view. The settings have already been checked. */
  Running start(Map<String, String> settings);
}

/**
 * Pin-level models of the LCD controllers, on a virtual clock. Start with {@link
 * io.github.lcm4j.simulator.Simulator}.
 */
@NullMarked
package io.github.lcm4j.simulator;

import org.jspecify.annotations.NullMarked;

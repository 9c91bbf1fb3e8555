/**
 * The simulated Pi: its pins, clock and kernel buses, as Pi4J providers, and the wires to each
 * module.
 */
@NullMarked
package io.github.lcm4j.simulator.internal.pi;

import org.jspecify.annotations.NullMarked;

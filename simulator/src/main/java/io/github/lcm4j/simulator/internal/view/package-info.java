/** The live view in a window or a terminal, and its keyboard. */
@NullMarked
package io.github.lcm4j.simulator.internal.view;

import org.jspecify.annotations.NullMarked;

/** What a simulated module shows: dots, text, colours and backlight. */
@NullMarked
package io.github.lcm4j.simulator.internal.glass;

import org.jspecify.annotations.NullMarked;

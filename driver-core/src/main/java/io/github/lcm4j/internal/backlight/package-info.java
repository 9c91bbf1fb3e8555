/** Switches and dims a backlight, on GPIO pins, an expander or PWM. */
@NullMarked
package io.github.lcm4j.internal.backlight;

import org.jspecify.annotations.NullMarked;

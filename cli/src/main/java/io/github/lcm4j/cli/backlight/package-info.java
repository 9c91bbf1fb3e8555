/** The {@code backlight} command. */
@NullMarked
package io.github.lcm4j.cli.backlight;

import org.jspecify.annotations.NullMarked;

/** The terminal behind {@code lcm text}: escape sequences, the screen, and when to show it. */
@NullMarked
package io.github.lcm4j.cli.terminal;

import org.jspecify.annotations.NullMarked;

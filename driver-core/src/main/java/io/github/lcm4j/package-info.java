/**
 * The board, the wiring, and the two display interfaces that applications use.
 *
 * <p>Start with {@link io.github.lcm4j.DisplaySettings}, or with {@link io.github.lcm4j.Board} and
 * the {@code open} method of a driver.
 */
@NullMarked
package io.github.lcm4j;

import org.jspecify.annotations.NullMarked;

/**
 * Character modules with an ST7066U or HD44780. Start with {@link io.github.lcm4j.st7066.St7066}.
 */
@NullMarked
package io.github.lcm4j.st7066;

import org.jspecify.annotations.NullMarked;

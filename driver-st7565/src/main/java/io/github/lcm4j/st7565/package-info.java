/** Graphic modules with an ST7565R. Start with {@link io.github.lcm4j.st7565.St7565}. */
@NullMarked
package io.github.lcm4j.st7565;

import org.jspecify.annotations.NullMarked;

/** What a controller sees of its module's connection: bus, reset line and backlight together. */
@NullMarked
package io.github.lcm4j.internal.bus;

import org.jspecify.annotations.NullMarked;

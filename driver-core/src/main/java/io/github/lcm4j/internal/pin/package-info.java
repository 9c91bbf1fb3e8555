/** GPIO pins, and which displays use or share each of them. */
@NullMarked
package io.github.lcm4j.internal.pin;

import org.jspecify.annotations.NullMarked;

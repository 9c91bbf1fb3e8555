/** Watches GPIO inputs: buttons, switches and rotary encoders. */
@NullMarked
package io.github.lcm4j.internal.input;

import org.jspecify.annotations.NullMarked;

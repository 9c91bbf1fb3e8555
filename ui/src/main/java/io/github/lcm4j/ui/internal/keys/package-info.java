/** Turns contacts into keys: debouncing, repeats, the queue, and idle times. */
@NullMarked
package io.github.lcm4j.ui.internal.keys;

import org.jspecify.annotations.NullMarked;

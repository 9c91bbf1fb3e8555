/** Locking, interrupt handling and close actions, for code that calls back into a user's code. */
@NullMarked
package io.github.lcm4j.internal.concurrent;

import org.jspecify.annotations.NullMarked;

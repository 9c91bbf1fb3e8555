/** Moves bytes over each kind of bus, within its timing limits. */
@NullMarked
package io.github.lcm4j.internal.transport;

import org.jspecify.annotations.NullMarked;

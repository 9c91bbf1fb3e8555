/** {@code lcm wiring} and {@code panels}. */
@NullMarked
package io.github.lcm4j.cli.wiring;

import org.jspecify.annotations.NullMarked;

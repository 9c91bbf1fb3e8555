/** {@code lcm doctor}. */
@NullMarked
package io.github.lcm4j.cli.doctor;

import org.jspecify.annotations.NullMarked;

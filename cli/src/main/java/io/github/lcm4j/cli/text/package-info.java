/** {@code lcm text}. */
@NullMarked
package io.github.lcm4j.cli.text;

import org.jspecify.annotations.NullMarked;

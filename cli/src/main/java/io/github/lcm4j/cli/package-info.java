/** The {@code lcm} command. Its options are a contract; its classes are not API. */
@NullMarked
package io.github.lcm4j.cli;

import org.jspecify.annotations.NullMarked;

/** {@code lcm demo}. */
@NullMarked
package io.github.lcm4j.cli.demo;

import org.jspecify.annotations.NullMarked;

/** Measurements on the real clock, and the table of modelled costs. Run {@code benchmarks/run}. */
@NullMarked
package io.github.lcm4j.benchmarks;

import org.jspecify.annotations.NullMarked;

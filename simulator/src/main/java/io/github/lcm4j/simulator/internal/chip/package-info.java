/**
 * Models of the controller chips. They see only pin levels and times, and check every timing rule.
 */
@NullMarked
package io.github.lcm4j.simulator.internal.chip;

import org.jspecify.annotations.NullMarked;

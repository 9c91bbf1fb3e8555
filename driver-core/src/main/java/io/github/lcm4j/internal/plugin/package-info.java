/** The interfaces that the driver and simulator modules implement for this module. */
@NullMarked
package io.github.lcm4j.internal.plugin;

import org.jspecify.annotations.NullMarked;

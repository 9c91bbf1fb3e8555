/** Detects the Pi's hardware, works around Pi4J's faults, and explains failures. Not API. */
@NullMarked
package io.github.lcm4j.internal.host;

import org.jspecify.annotations.NullMarked;

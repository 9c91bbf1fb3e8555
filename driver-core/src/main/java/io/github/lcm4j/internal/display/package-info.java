/** What the three drivers have in common: locking, buffering and recovery. Not API. */
@NullMarked
package io.github.lcm4j.internal.display;

import org.jspecify.annotations.NullMarked;

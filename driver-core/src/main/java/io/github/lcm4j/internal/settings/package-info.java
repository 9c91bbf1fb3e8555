/** Settings given by name: which exist, how they are parsed, and how they are combined. */
@NullMarked
package io.github.lcm4j.internal.settings;

import org.jspecify.annotations.NullMarked;

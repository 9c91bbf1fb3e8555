/** A gadget's screens, messages and tasks. */
@NullMarked
package io.github.lcm4j.ui.internal.gadget;

import org.jspecify.annotations.NullMarked;

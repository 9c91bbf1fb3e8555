/** Stopping a gadget: its stop actions, signals, and code that hangs. */
@NullMarked
package io.github.lcm4j.ui.internal.stop;

import org.jspecify.annotations.NullMarked;

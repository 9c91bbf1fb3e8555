/** What a gadget does by the clock: its timers, and the sources that it polls. */
@NullMarked
package io.github.lcm4j.ui.internal.task;

import org.jspecify.annotations.NullMarked;

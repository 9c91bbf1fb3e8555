/** How a menu writes and changes each kind of value. */
@NullMarked
package io.github.lcm4j.ui.internal.value;

import org.jspecify.annotations.NullMarked;

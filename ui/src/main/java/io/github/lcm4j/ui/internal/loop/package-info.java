/** The loop that menus and gadgets share: waiting, and taking keys in batches. */
@NullMarked
package io.github.lcm4j.ui.internal.loop;

import org.jspecify.annotations.NullMarked;

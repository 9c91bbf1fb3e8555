/** Keeps the values of a menu's rows in a file. */
@NullMarked
package io.github.lcm4j.ui.internal.saved;

import org.jspecify.annotations.NullMarked;

/** The contents of a character display: its cells, and the 5×8 font. */
@NullMarked
package io.github.lcm4j.internal.cell;

import org.jspecify.annotations.NullMarked;

/** The screen of a character display, and glyphs and widgets for it. It needs no hardware. */
@NullMarked
package io.github.lcm4j.text;

import org.jspecify.annotations.NullMarked;

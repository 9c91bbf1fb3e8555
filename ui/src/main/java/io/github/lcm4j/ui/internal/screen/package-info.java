/** The screens of an open menu, and how they are drawn on cells and on dots. */
@NullMarked
package io.github.lcm4j.ui.internal.screen;

import org.jspecify.annotations.NullMarked;

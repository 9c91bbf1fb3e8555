/** Keys from buttons and encoders, and menus that are operated with them. */
@NullMarked
package io.github.lcm4j.ui;

import org.jspecify.annotations.NullMarked;

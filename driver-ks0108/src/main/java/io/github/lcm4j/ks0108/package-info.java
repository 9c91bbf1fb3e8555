/**
 * Graphic modules with KS0108 or NT7108 chips. Start with {@link io.github.lcm4j.ks0108.Ks0108}.
 */
@NullMarked
package io.github.lcm4j.ks0108;

import org.jspecify.annotations.NullMarked;

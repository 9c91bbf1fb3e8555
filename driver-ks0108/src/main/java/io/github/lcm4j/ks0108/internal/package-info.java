/** The service provider, which must be public for {@code ServiceLoader}. Not API. */
@NullMarked
package io.github.lcm4j.ks0108.internal;

import org.jspecify.annotations.NullMarked;

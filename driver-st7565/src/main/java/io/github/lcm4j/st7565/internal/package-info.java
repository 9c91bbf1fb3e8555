/** The service provider, which must be public for {@code ServiceLoader}. Not API. */
@NullMarked
package io.github.lcm4j.st7565.internal;

import org.jspecify.annotations.NullMarked;

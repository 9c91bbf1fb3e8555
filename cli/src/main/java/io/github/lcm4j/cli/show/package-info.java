/** {@code lcm image}, {@code monitor} and {@code replay}. */
@NullMarked
package io.github.lcm4j.cli.show;

import org.jspecify.annotations.NullMarked;

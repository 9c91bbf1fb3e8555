/** Programs that CI and maintainers run against the built jars. */
@NullMarked
package io.github.lcm4j.system;

import org.jspecify.annotations.NullMarked;

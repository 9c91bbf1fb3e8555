/** The programs that run on the emulated Pi, and the verifier of its pin trace. */
@NullMarked
package io.github.lcm4j.system.pi;

import org.jspecify.annotations.NullMarked;

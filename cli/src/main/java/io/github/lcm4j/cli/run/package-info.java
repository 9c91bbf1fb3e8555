/** What the commands share: their options, and an open display from first frame to report. */
@NullMarked
package io.github.lcm4j.cli.run;

import org.jspecify.annotations.NullMarked;

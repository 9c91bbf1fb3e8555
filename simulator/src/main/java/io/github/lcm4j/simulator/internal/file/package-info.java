/** The simulator's files: PNG, PBM and TXT snapshots, and VCD pin traces. */
@NullMarked
package io.github.lcm4j.simulator.internal.file;

import org.jspecify.annotations.NullMarked;

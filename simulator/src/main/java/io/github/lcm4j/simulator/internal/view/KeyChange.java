package io.github.lcm4j.simulator.internal.view;

/**
 * A key of the live view going down or up.
 *
 * @param name up, down, left, right, select, back or save
 */
public record KeyChange(String name, boolean isDown) {}

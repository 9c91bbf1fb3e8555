package io.github.lcm4j.internal.plugin;

/**
 * Marks an action for {@code Board.onClose} that must run before any display closes, since that may
 * wait for a stuck bus. It must not throw.
 */
public interface EarlyCloseAction extends Runnable {}

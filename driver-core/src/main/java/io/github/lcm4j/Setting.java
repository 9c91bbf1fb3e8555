package io.github.lcm4j;

/**
 * Describes a named setting of {@link DisplaySettings}, which is also an option of {@code lcm}. It
 * also describes an option of your own program to {@link DisplaySettings#fromCommandLine}.
 *
 * @param name the setting's name, such as {@code contrast}
 * @param value the placeholder for its value in a help text, such as {@code N}. It is empty for a
 *     switch, which is a setting that is {@code true} or {@code false}
 * @param description one or two sentences of help for a user
 */
public record Setting(String name, String value, String description) {}

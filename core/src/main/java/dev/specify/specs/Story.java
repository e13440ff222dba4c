package dev.specify.specs;

/**
 * A numbered user story.
 *
 * @param id like `US1`, whatever the heading's language
 * @param text its whole section
 */
public record Story(String id, String title, int line, String text) {}

package dev.specify.catalog;

/**
 * A search. Case does not count; an empty part matches everything.
 *
 * @param text words that must each be in the id, name, tags or description
 * @param tag a whole tag
 * @param author a whole author
 */
public record Query(String text, String tag, String author, boolean onlyVerified) {}

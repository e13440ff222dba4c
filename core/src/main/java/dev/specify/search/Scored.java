package dev.specify.search;

/**
 * A text that matches.
 *
 * @param confidence from 0 to 1: how much of the query it has, with rare terms counting for more
 */
public record Scored<K>(K key, double score, double confidence) {}

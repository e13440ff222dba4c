package dev.specify.search;

import java.util.List;

/**
 * The best hits, best first.
 *
 * @param total how many there are without the limit
 */
public record Results<T>(List<T> hits, int total) {}

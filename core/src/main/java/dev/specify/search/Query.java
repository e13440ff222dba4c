package dev.specify.search;

import dev.specify.io.UserError;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The distinct terms that are looked for, numbered. */
public final class Query {
  /** Each match keeps a count for every term, so their number bounds the memory. */
  private static final int MAX_TERMS = 48;

  private final Map<String, Integer> numbers = new HashMap<>();

  public Query(String words) {
    Terms.ofQuery(
        words,
        term -> {
          if (numbers.size() < MAX_TERMS) {
            numbers.putIfAbsent(term, numbers.size());
          }
        });
    if (numbers.isEmpty()) {
      throw new UserError(
          "there is nothing to search for in `" + words + "`",
          "give a word or an id; punctuation and words such as `the` are ignored");
    }
  }

  int size() {
    return numbers.size();
  }

  /** Adds the weight to a term's count each time it occurs. Returns the text's length in terms. */
  int count(String text, int weight, int[] counts) {
    int[] length = {0};
    Terms.ofText(
        text,
        term -> {
          length[0]++;
          Integer number = numbers.get(term);
          if (number != null) {
            counts[number] += weight;
          }
        });
    return length[0];
  }

  /** How many of the terms a text has. */
  int coverage(String text) {
    int[] counts = new int[size()];
    count(text, 1, counts);
    return (int) Arrays.stream(counts).filter(count -> count > 0).count();
  }
}

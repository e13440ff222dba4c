package dev.specify.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * BM25 for one query. It keeps no text and no index: only the counts of that query's terms.
 *
 * @param <K> what tells the caller which text matched
 */
final class Ranking<K> {
  private static final double SATURATION = 1.2;
  private static final double LENGTH_EFFECT = 0.75;
  private static final int HEADING_WEIGHT = 4;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and there may be very many.
  private record Match<K>(K key, int length, int[] counts) {}

  private final Query query;
  private final List<Match<K>> matches = new ArrayList<>();
  private int texts;
  private long totalLength;

  Ranking(Query query) {
    this.query = query;
  }

  void add(K key, String heading, String body) {
    int[] counts = new int[query.size()];
    int length = query.count(heading, HEADING_WEIGHT, counts) + query.count(body, 1, counts);
    texts++;
    totalLength += length;
    if (Arrays.stream(counts).anyMatch(count -> count > 0)) {
      matches.add(new Match<>(key, length, counts));
    }
  }

  void addAll(Ranking<K> other) {
    matches.addAll(other.matches);
    texts += other.texts;
    totalLength += other.totalLength;
  }

  int matchCount() {
    return matches.size();
  }

  /** Equal scores stay in the order in which they were added. */
  List<K> best(int limit) {
    return scored(limit).stream().map(Scored::key).toList();
  }

  List<Scored<K>> scored(int limit) {
    double[] rarity = new double[query.size()];
    Arrays.setAll(rarity, this::rarity);
    return matches.stream()
        .map(match -> score(match, rarity))
        .sorted(Comparator.comparingDouble(scored -> -scored.score()))
        .limit(limit)
        .toList();
  }

  private double rarity(int term) {
    long having = matches.stream().filter(match -> match.counts()[term] > 0).count();
    return Math.log(1 + (texts - having + 0.5) / (having + 0.5));
  }

  private Scored<K> score(Match<K> match, double[] rarity) {
    double relativeLength = (double) match.length() * texts / (double) totalLength;
    double damping = SATURATION * (1 - LENGTH_EFFECT + LENGTH_EFFECT * relativeLength);
    double score = 0;
    int found = 0;
    double foundRarity = 0;
    for (int term = 0; term < rarity.length; term++) {
      int count = match.counts()[term];
      score += rarity[term] * count * (SATURATION + 1) / (count + damping);
      found += count > 0 ? 1 : 0;
      foundRarity += count > 0 ? rarity[term] : 0;
    }
    // Plain BM25 lets one word in a heading beat a section that has all the words.
    return new Scored<>(
        match.key(), score * found / rarity.length, foundRarity / Arrays.stream(rarity).sum());
  }
}

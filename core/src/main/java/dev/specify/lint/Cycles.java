package dev.specify.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the things in a document that need themselves. */
final class Cycles {
  private static final int LONGEST_SHOWN = 8;

  /**
   * @param line of its first member
   * @param chain such as `a -> b -> a`
   */
  record Cycle(int line, String first, String chain) {}

  private Cycles() {}

  /**
   * Depth first, with a stack of its own: a chain can be as long as the file.
   *
   * @param line where a thing is defined, which tells it from every other
   */
  static <T> List<Cycle> among(
      List<T> things, ToIntFunction<T> line, Function<T, String> name, Function<T, List<T>> needs) {
    List<Cycle> cycles = new ArrayList<>();
    Set<Integer> met = new HashSet<>();
    Map<Integer, Integer> depthByLine = new HashMap<>();
    List<T> path = new ArrayList<>();
    List<Iterator<T>> untried = new ArrayList<>();
    Consumer<T> enter =
        thing -> {
          if (met.add(line.applyAsInt(thing))) {
            depthByLine.put(line.applyAsInt(thing), path.size());
            path.add(thing);
            untried.add(needs.apply(thing).iterator());
          }
        };
    for (T start : things) {
      enter.accept(start);
      while (!path.isEmpty()) {
        int last = path.size() - 1;
        if (!untried.get(last).hasNext()) {
          untried.remove(last);
          depthByLine.remove(line.applyAsInt(path.remove(last)));
          continue;
        }
        T needed = untried.get(last).next();
        Integer depth = depthByLine.get(line.applyAsInt(needed));
        if (depth == null) {
          enter.accept(needed);
        } else {
          String chain = chain(path.subList(depth, path.size()), name);
          cycles.add(new Cycle(line.applyAsInt(needed), name.apply(needed), chain));
        }
      }
    }
    return cycles;
  }

  /**
   * What the keys stand for. One that two things share could mean either, so it proves no cycle.
   */
  static <T> List<T> named(Stream<String> keys, Map<String, List<T>> byKey) {
    return keys.map(key -> byKey.getOrDefault(key, List.of()))
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .toList();
  }

  private static <T> String chain(List<T> members, Function<T, String> name) {
    return members.stream().limit(LONGEST_SHOWN).map(name).collect(Collectors.joining(" -> "))
        + (members.size() > LONGEST_SHOWN ? " -> ... -> " : " -> ")
        + name.apply(members.get(0));
  }
}

package dev.specify.specs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a `spec.md` defines.
 *
 * @param definitions in file order; an id that is firmly defined twice is there twice
 * @param questions the open clarification markers
 */
public record Spec(List<Requirement> definitions, List<Story> stories, List<Question> questions) {
  static final Spec NONE = new Spec(List.of(), List.of(), List.of());

  /** A `[NEEDS CLARIFICATION: …]` marker. */
  public record Question(int line, String text) {}

  /** The functional and non-functional requirements, each once. */
  public List<Requirement> requirements() {
    Set<String> seen = new HashSet<>();
    return definitions.stream()
        .filter(it -> it.family() == Requirement.Family.REQUIREMENT && seen.add(it.id()))
        .toList();
  }

  /** The text of every requirement, criterion and story, by {@link Ids#key}. */
  public Map<String, String> textByKey() {
    Map<String, String> texts = new HashMap<>();
    definitions.forEach(it -> texts.putIfAbsent(Ids.key(it.id()), it.text()));
    stories.forEach(it -> texts.putIfAbsent(Ids.key(it.id()), it.text()));
    return texts;
  }
}

package dev.specify.search;

import dev.specify.specs.Document;
import dev.specify.specs.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Which notes have replaced which, by their `supersedes` links. Notes go by their paths. */
final class Succession {
  private final Map<String, List<String>> successors = new HashMap<>();

  Succession(List<Document> notes) {
    for (Document note : notes) {
      for (Link link : Link.in(note)) {
        // A link with an anchor replaces only a part, and the rest of the note still holds.
        if (link.type().equals(Link.SUPERSEDES) && link.anchor().isEmpty()) {
          List<String> targets = notes.stream().map(Document::path).filter(link::names).toList();
          if (targets.size() == 1 && !targets.contains(note.path())) {
            successors.computeIfAbsent(targets.get(0), it -> new ArrayList<>()).add(note.path());
          }
        }
      }
    }
  }

  boolean isSuperseded(String note) {
    return successors.containsKey(note);
  }

  /** The current notes at the end of its chains; in a circle, its direct successors. */
  List<String> replacementsOf(String note) {
    List<String> direct = successors.getOrDefault(note, List.of());
    Set<String> later = new TreeSet<>();
    for (Deque<String> open = new ArrayDeque<>(direct); !open.isEmpty(); ) {
      String next = open.pop();
      if (later.add(next)) {
        open.addAll(successors.getOrDefault(next, List.of()));
      }
    }
    List<String> current = later.stream().filter(it -> !isSuperseded(it)).toList();
    return current.isEmpty() ? direct.stream().distinct().toList() : current;
  }
}

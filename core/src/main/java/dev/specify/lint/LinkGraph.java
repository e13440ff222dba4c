package dev.specify.lint;

import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.specs.Link;
import java.util.ArrayList;
import java.util.List;

/** The links that leave a feature, and those that reach it from other features and from notes. */
public record LinkGraph(List<Edge> outgoing, List<Edge> incoming) {
  /**
   * @param other the path of the feature or note at the far end; empty if there is not exactly one
   */
  public record Edge(Link link, String other) {}

  /** Reads the whole library. */
  public static LinkGraph of(Feature feature, Library library) {
    LinkResolver resolver = new LinkResolver(library);
    Feature.Place here = feature.place();
    List<Edge> outgoing = new ArrayList<>();
    for (Link link : feature.links()) {
      List<Feature.Place> targets = resolver.resolve(link, here);
      if (!targets.isEmpty()
          || LinkResolver.isNumbered(link.target())
          || !(link.anchor() + link.type()).isEmpty()) {
        outgoing.add(new Edge(link, targets.size() == 1 ? targets.get(0).path() : ""));
      }
    }
    List<Edge> incoming = new ArrayList<>();
    Library.map(
            library.places().stream().filter(it -> !it.equals(here)).toList(),
            other -> reaching(here, other.links(), other.place(), resolver))
        .forEach(incoming::addAll);
    for (Feature.Place note : resolver.notesOf(here)) {
      FeatureReader.document(note.folder(), note.path(), reportedByLint -> {})
          .ifPresent(it -> incoming.addAll(reaching(here, Link.in(it), note, resolver)));
    }
    return new LinkGraph(outgoing, incoming);
  }

  private static List<Edge> reaching(
      Feature.Place here, List<Link> links, Feature.Place from, LinkResolver resolver) {
    return links.stream()
        .filter(
            link -> {
              List<Feature.Place> targets = resolver.resolve(link, from);
              return targets.size() == 1 && targets.get(0).folder().startsWith(here.folder());
            })
        .map(link -> new Edge(link, from.path()))
        .toList();
  }
}

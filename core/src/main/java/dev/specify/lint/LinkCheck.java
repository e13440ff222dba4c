package dev.specify.lint;

import dev.specify.specs.Feature;
import dev.specify.specs.Link;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds links that lead nowhere. Threads may share one. */
final class LinkCheck {
  private static final Pattern ID = Pattern.compile("(?:N?FR|SC|REQ|US|T)-?\\d[\\w.]{0,20}");

  private final LinkResolver resolver;
  private final Map<Path, Anchors> anchors = new ConcurrentHashMap<>();

  LinkCheck(LinkResolver resolver) {
    this.resolver = resolver;
  }

  void check(List<Link> links, Feature.Place from, Findings findings) {
    // Double brackets are also TOML, footnotes and other wikis: doubt them only beside real links.
    boolean usesLinks = links.stream().anyMatch(it -> !resolver.resolve(it, from).isEmpty());
    for (Link link : links) {
      List<Feature.Place> targets = resolver.resolve(link, from);
      boolean certain =
          LinkResolver.isNumbered(link.target())
              || link.type().equals(Link.DEPENDS_ON)
              || ID.matcher(link.anchor()).matches();
      String shown = "[[" + link.address() + "]]";
      if (targets.size() > 1) {
        findings.add(
            Rule.DOUBTFUL_LINK,
            link.path(),
            link.line(),
            shown
                + " could be "
                + targets.stream()
                    .limit(3)
                    .map(Feature.Place::path)
                    .collect(Collectors.joining(" or ")),
            "write more of its name or path");
      } else if (targets.isEmpty() && (certain || usesLinks || !link.type().isEmpty())) {
        findings.add(
            certain || !link.type().isEmpty() ? Rule.BROKEN_LINK : Rule.DOUBTFUL_LINK,
            link.path(),
            link.line(),
            shown + " names no feature or note",
            "correct the name, or put it in backticks if it is no link");
      } else if (!targets.isEmpty() && lacks(targets.get(0), link.anchor())) {
        findings.add(
            certain || !link.target().isEmpty() ? Rule.BROKEN_LINK : Rule.DOUBTFUL_LINK,
            link.path(),
            link.line(),
            shown + ": there is no " + link.anchor() + " in " + targets.get(0).path(),
            "name an id or a heading that is there");
      }
    }
  }

  private boolean lacks(Feature.Place target, String anchor) {
    return !anchor.isEmpty()
        && anchors.computeIfAbsent(target.folder(), folder -> Anchors.of(target)).lacks(anchor);
  }
}

package dev.specify.specs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reference like `[[002-export#FR-003]] { depends_on }`.
 *
 * @param target a feature or a note; empty for the feature that the link is in
 * @param anchor an id in it, or empty
 * @param type empty for a plain reference
 * @param path of the file that has the link
 */
public record Link(String target, String anchor, String type, String path, int line) {
  public static final String DEPENDS_ON = "depends_on";
  public static final String SUPERSEDES = "supersedes";

  private static final Pattern FORM =
      Pattern.compile(
          "\\[\\[((?:[\\p{L}\\p{N}_][\\p{L}\\p{N}_./-]{0,250})?)(?:#([\\p{L}\\p{N}_.-]{1,80}))?(?:\\|[^\\]]{0,200})?]](?!\\()(?: ?\\{ ?([a-z_]{1,40}) ?})?");

  /** Those outside code. */
  public static List<Link> in(Document document) {
    List<Link> links = new ArrayList<>();
    for (Line line : document.lines()) {
      if (line.text().contains("[[")) {
        for (Matcher link = FORM.matcher(line.prose()); link.find(); ) {
          String anchor = Objects.requireNonNullElse(link.group(2), "");
          if (!(link.group(1) + anchor).isEmpty()) {
            links.add(
                new Link(
                    link.group(1),
                    anchor,
                    Objects.requireNonNullElse(link.group(3), ""),
                    document.path(),
                    line.number()));
          }
        }
      }
    }
    return links;
  }

  /** Whether the target is the end of a note's path, in any case and with or without `.md`. */
  public boolean names(String note) {
    String ending = "/" + (target.endsWith(".md") ? target : target + ".md");
    return note.regionMatches(true, note.length() - ending.length(), ending, 0, ending.length());
  }

  /** Without brackets or type. */
  public String address() {
    return target + (anchor.isEmpty() ? "" : "#" + anchor);
  }
}

package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An agent's context file, with a plan's technologies added to it.
 *
 * <p>Text is held one character to a byte, and each line keeps its own line end, so that whatever
 * is not changed is written back exactly, in any encoding.
 */
final class ContextFile {
  private static final String TECHNOLOGIES = "## Active Technologies";
  private static final String CHANGES = "## Recent Changes";
  private static final int EARLIER_CHANGES = 2;
  private static final Pattern GENERATED_CHANGE = Pattern.compile("- \\d{3,}-[^ ]*: Added ");
  private static final Pattern DATE =
      Pattern.compile("(?d)^(Auto-generated.*Last updated: )\\d{4}-\\d{2}-\\d{2}");

  private final String original;
  private final String lineEnd;
  private final List<String> lines = new ArrayList<>();
  private final List<Outline.Place> places = new ArrayList<>();

  private ContextFile(String original) {
    this.original = original;
    lines.addAll(List.of(original.split("(?<=\n)")));
    lineEnd = lines.get(0).endsWith("\r\n") ? "\r\n" : "\n";
    if (!original.endsWith("\n")) {
      lines.set(lines.size() - 1, lines.get(lines.size() - 1) + lineEnd);
    }
    Outline outline = new Outline();
    lines.forEach(line -> places.add(outline.next(line)));
  }

  /** The same bytes, if the file already has all that the plan says. */
  static byte[] extend(byte[] content, PlanFacts plan, LocalDate today) {
    ContextFile file = new ContextFile(new String(content, ISO_8859_1));
    List<String> missing = plan.technologies().stream().filter(name -> !file.lists(name)).toList();
    Optional<String> change = plan.change().filter(line -> !file.hasLine(line));
    if (missing.isEmpty() && change.isEmpty()) {
      return content;
    }
    if (!missing.isEmpty()) {
      file.append(
          TECHNOLOGIES,
          missing.stream().map(plan::entry).map(file::line).collect(Collectors.joining()));
    }
    change.ifPresent(line -> file.addChange(file.line(line), bytes(plan.changeStart())));
    file.stamp(today);
    return String.join("", file.lines).getBytes(ISO_8859_1);
  }

  private boolean lists(String technology) {
    return hasLine("- " + technology)
        || ("\n" + original).contains(bytes("\n- " + technology + " ("));
  }

  private boolean hasLine(String line) {
    return ("\n" + original + "\n").replace('\r', '\n').contains("\n" + bytes(line) + "\n");
  }

  /** After the section's last line of text, or in a new section at the end. */
  private void append(String section, String text) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (places.get(i).section().equals(section) && !lines.get(i).isBlank()) {
        lines.set(i, lines.get(i) + text);
        return;
      }
    }
    lines.add(lineEnd + section + lineEnd + lineEnd + text);
    places.add(new Outline.Place("", false));
  }

  /** Only a line in the form that this class writes is ever dropped. */
  private void addChange(String change, String sameFeature) {
    int first = -1;
    int earlier = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!places.get(i).equals(new Outline.Place(CHANGES, false)) || !line.startsWith("- ")) {
        continue;
      }
      first = first < 0 ? i : first;
      if (line.startsWith(sameFeature)
          || (GENERATED_CHANGE.matcher(line).lookingAt() && ++earlier > EARLIER_CHANGES)) {
        lines.set(i, "");
      }
    }
    if (first < 0) {
      append(CHANGES, change);
    } else {
      lines.set(first, change + lines.get(first));
    }
  }

  private void stamp(LocalDate today) {
    for (int i = 0; i < lines.size(); i++) {
      Matcher date = DATE.matcher(lines.get(i));
      if (date.lookingAt()) {
        lines.set(i, date.group(1) + today + lines.get(i).substring(date.end()));
        return;
      }
    }
  }

  private String line(String text) {
    return bytes(text) + lineEnd;
  }

  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}

package dev.specify.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The links between the repository's Markdown files, read as GitHub reads them. */
class LinksTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^ *(`{3,}).*?^ *\\1 *$");
  private static final Pattern CODE = Pattern.compile("(`+)[^\n]*?\\1");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");

  /** A template's links lead to the files that will be beside its copy. */
  private static final Set<String> SKIPPED = Set.of("target", "templates");

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<Path> pages = pages(Repository.ROOT);

    assertThat(pages).contains(Repository.ROOT.resolve("extensions/git/README.md"));
    assertThat(pages.stream().flatMap(page -> broken(page).stream().map(it -> page + ": " + it)))
        .isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPageOfTheManual() throws IOException {
    try (Stream<Path> files = Files.list(Repository.ROOT.resolve("docs"))) {
      assertThat(links(Repository.ROOT.resolve("README.md")))
          .containsAll(
              files.filter(LinksTest::isMarkdown).map(it -> "docs/" + it.getFileName()).toList());
    }
  }

  @Test
  void aMissingFileOrHeadingIsNoticed(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
        # `task done`, twice
        [a](#task-done-twice) [b](a.md#gone) [c](gone.md) `[d](code.md)` [e](https://example.org)
        ```
        # Gone
        [f](fenced.md)
        ```
        """);

    assertThat(broken(page)).containsExactly("a.md#gone", "gone.md");
  }

  private static List<Path> pages(Path folder) throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (isMarkdown(entry)) {
          pages.add(entry);
        } else if (Files.isDirectory(entry) && !name.startsWith(".") && !SKIPPED.contains(name)) {
          pages.addAll(pages(entry));
        }
      }
    }
    return pages;
  }

  private static List<String> broken(Path page) {
    return links(page).stream().filter(link -> !resolves(page, URI.create(link))).toList();
  }

  private static boolean resolves(Path page, URI link) {
    if (link.isAbsolute()) {
      return true;
    }
    Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
    return Files.exists(target)
        && (link.getFragment() == null
            || !isMarkdown(target)
            || anchors(target).contains(link.getFragment()));
  }

  private static List<String> links(Path page) {
    String prose = CODE.matcher(withoutFences(page)).replaceAll("");
    return LINK.matcher(prose).results().map(link -> link.group(1)).toList();
  }

  private static Set<String> anchors(Path page) {
    Set<String> anchors = new HashSet<>();
    for (String heading :
        HEADING.matcher(withoutFences(page)).results().map(it -> it.group(1)).toList()) {
      String slug =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String anchor = slug;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = slug + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String withoutFences(Path page) {
    return FENCE.matcher(Sandbox.unchecked(() -> Files.readString(page))).replaceAll("");
  }

  private static boolean isMarkdown(Path file) {
    return file.toString().endsWith(".md");
  }
}

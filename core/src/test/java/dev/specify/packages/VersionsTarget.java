package dev.specify.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Each line as a version and as a range: the order is total, and ranges agree with it. */
public final class VersionsTarget {
  private VersionsTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    List<String> lines = new String(input, UTF_8).lines().limit(4).toList();
    List<Version> versions =
        lines.stream().flatMap(line -> Version.parse(line).stream()).sorted().toList();
    for (int i = 0; i < versions.size(); i++) {
      Version lower = versions.get(i);
      assertThat(Version.parse(lower.toString())).contains(lower);
      for (Version higher : versions.subList(i, versions.size())) {
        checkOrder(lower, higher);
      }
    }
    for (String line : lines) {
      VersionRange.parse(line).ifPresent(range -> checkClauses(range, versions));
    }
  }

  private static void checkOrder(Version lower, Version higher) {
    int order = Integer.signum(lower.compareTo(higher));
    assertThat(order).isNotPositive().isEqualTo(-Integer.signum(higher.compareTo(lower)));
    assertThat(allows(">=" + lower, higher)).isTrue();
    assertThat(allows("<" + lower, higher)).isFalse();
    assertThat(allows(">" + higher, lower)).isFalse();
    assertThat(allows("==" + lower, higher)).isNotEqualTo(allows("!=" + lower, higher));
    if (order == 0) {
      assertThat(lower).hasSameHashCodeAs(higher);
      assertThat(allows("==" + lower, higher)).isTrue();
    }
  }

  private static void checkClauses(VersionRange range, List<Version> versions) {
    List<String> clauses = List.of(range.toString().split(","));
    for (Version version : versions) {
      assertThat(range.allows(version))
          .isEqualTo(clauses.stream().allMatch(it -> it.isBlank() || allows(it, version)));
    }
  }

  private static boolean allows(String range, Version version) {
    return VersionRange.parse(range).orElseThrow().allows(version);
  }
}

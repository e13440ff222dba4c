package dev.specify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Files in the repository that are made from the code. */
public final class Generated {
  private static final String REGENERATE = "specify.regenerate";

  private Generated() {}

  /** Holds a file to its text, or with `-Dspecify.regenerate` writes it. */
  public static void check(String path, String wanted, Class<?> test) {
    Path file = Repository.ROOT.resolve(path);
    if (Boolean.getBoolean(REGENERATE)) {
      Sandbox.write(file, wanted.getBytes(UTF_8));
    }
    assertThat(file)
        .as("regenerate it with `mvn test -Dtest=%s -D%s`", test.getSimpleName(), REGENERATE)
        .content(UTF_8)
        .isEqualTo(wanted);
  }
}

package dev.specify.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** This repository, and the material beside it that some tests need. */
public final class Repository {
  public static final Path ROOT =
      Path.of(System.getProperty("specify.repository", "..")).toAbsolutePath().normalize();

  private Repository() {}

  /** Skips the test if the shared material is not there. */
  public static Path shared(String path) {
    Path file = ROOT.resolveSibling("shared").resolve(path);
    assumeTrue(Files.exists(file), "needs ../shared/" + path);
    return file;
  }

  /** For a test factory: if it gave up by itself, the report would show no skipped test at all. */
  public static Stream<DynamicTest> ifShared(String path, Callable<Stream<DynamicTest>> tests) {
    return Files.exists(ROOT.resolveSibling("shared").resolve(path))
        ? Sandbox.unchecked(tests)
        : Stream.of(DynamicTest.dynamicTest(path, () -> shared(path)));
  }
}

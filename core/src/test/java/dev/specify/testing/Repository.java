package dev.specify.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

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
}

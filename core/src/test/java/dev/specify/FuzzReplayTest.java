package dev.specify;

import dev.specify.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each fuzz target to its seeds, and to the inputs with which `core/fuzz` broke it. */
class FuzzReplayTest {
  private static final Path INPUTS = Repository.ROOT.resolve("core/src/test/resources/fuzz");

  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(INPUTS)) {
      return files.filter(Files::isRegularFile).map(INPUTS::relativize).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void theInvariantsHold(Path input) throws Exception {
    Class.forName("dev.specify." + input.getName(0) + "Target")
        .getMethod("fuzzerTestOneInput", byte[].class)
        .invoke(null, (Object) Files.readAllBytes(INPUTS.resolve(input)));
  }
}

package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The record of the active feature. Git ignores it, so it outlives a change of branch. */
record FeatureJson(ScriptProject project) {
  private static final String NAME = "feature.json";
  private static final String KEY = "feature_directory";

  /** The value as it is written, or an empty string. */
  String recorded() {
    return project.settings(NAME).get(KEY).textOr("");
  }

  /** The recorded folder, if it exists. */
  Optional<Path> folder() {
    Optional<Node> state = project.stateFile(NAME);
    if (state.isEmpty()) {
      project.warn("ignoring " + file() + ", which is not a JSON object");
    }
    String recorded = state.orElse(Node.NULL).get(KEY).textOr("");
    if (recorded.isEmpty()) {
      return Optional.empty();
    }
    // It may have been written on Windows.
    Optional<Path> folder =
        Stream.of(recorded, recorded.replace('\\', '/'))
            .map(path -> ScriptProject.absolute(project.root(), path))
            .filter(Files::isDirectory)
            .findFirst();
    if (folder.isEmpty()) {
      project.warn("ignoring .specify/feature.json, because " + recorded + " does not exist here");
    }
    return folder;
  }

  void save(Path folder) {
    String value = project.relative(folder);
    if (value.equals(recorded())) {
      return;
    }
    Path target =
        ProjectFiles.inside(project.root(), file())
            .filter(path -> !Files.isDirectory(path))
            .orElseThrow(
                () ->
                    new UserError(
                        "will not write to " + file() + ", which is not a file of this project",
                        "remove it"));
    String line = Json.writeLine(Node.mapping().with(KEY, value)) + "\n";
    ProjectFiles.replace(target, line.getBytes(UTF_8));
  }

  private Path file() {
    return project.root().resolve(".specify").resolve(NAME);
  }
}

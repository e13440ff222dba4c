package dev.specify.run;

import dev.specify.io.Environment;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.scripts.Scripts;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Which feature a run is about: from its spec on, the one that it has specified. */
record RunFeature(Environment environment, Path root, RunState state) {
  /** The one that the project's scripts, and so its agents, would work on. */
  Optional<Feature> active() {
    Library library = new Library(root.resolve("specs"), root);
    return Scripts.activeFeature(environment.with("SPECIFY_INIT_DIR", root.toString()))
        .filter(Files::isDirectory)
        .map(library::placeOf)
        .map(FeatureReader::read);
  }

  void adoptActive() {
    active().ifPresent(feature -> state.setFeature(feature.place().path()));
  }

  void forget() {
    state.setFeature(null);
  }

  /** The user may have turned to other work since the run stopped, in whatever way it did. */
  void requireStillActive() {
    Optional<String> own = state.feature();
    if (own.isEmpty() || environment.variable(Scripts.FEATURE_VARIABLE).isPresent()) {
      return;
    }
    String active = active().map(feature -> feature.place().path()).orElse("none");
    if (!active.equals(own.get())) {
      throw new UserError(
          "the run is about " + own.get() + ", and the active feature is now " + active,
          "choose by putting "
              + Scripts.FEATURE_VARIABLE
              + "="
              + ShellWords.quote(own.get())
              + " before the command");
    }
  }
}

package dev.specify.scripts;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each case against the real bash scripts, in two locales, and against the Java. */
@ParameterizedClass
@EnumSource(ScriptedProject.Runner.class)
abstract class ScriptCases {
  @Parameter ScriptedProject.Runner runner;
  @TempDir Path folder;
  ScriptedProject project;

  @AfterEach
  void closeProject() throws IOException {
    project.close();
  }

  @BeforeEach
  void makeProject() throws IOException {
    project = new ScriptedProject(folder, runner);
  }
}

package dev.specify.workflow;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Sandbox;
import dev.specify.testing.Site;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepTypeInstallTest {
  private static final String FOLDER = ".specify/workflows/steps/notify";
  private static final String MANIFEST =
      "step: {type_key: notify, name: Notify, version: 1.0.0, description: Tells, author: Us, run: bin/notify}\n";

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
  }

  @Test
  void aWorkflowIsValidOnlyWhileItsStepTypeIsInstalled() {
    box.write("w.yml", "workflow: {id: demo, name: Demo}\nsteps: [{id: a, type: notify}]\n");
    assertThat(box.run("workflow", "add", "w.yml").ok().err()).contains("warning:", "`notify`");
    box.refused("workflow", "validate", "demo").failsWith("`notify`");

    box.write("notify/step.yml", MANIFEST);
    box.write("notify/bin/notify", "#!/bin/sh\necho {}\n");
    box.run("workflow", "step", "add", "notify").ok();
    assertThat(box.path(FOLDER + "/bin/notify")).isExecutable();
    box.run("workflow", "validate", "demo").ok();
    assertThat(box.run("workflow", "step", "list").ok().out()).contains("shell", "notify  1.0.0");
    assertThat(box.run("workflow", "step", "info", "notify").ok().out()).contains("bin/notify");

    assertThat(box.run("workflow", "step", "remove", "notify").ok().err()).contains("`demo` uses");
    assertThat(box.path(FOLDER)).doesNotExist();
  }

  @Test
  void aCatalogBringsTheProgramAndTheExtraFiles() {
    try (Site site = new Site(box)) {
      site.put("notify/step.yml", MANIFEST);
      site.put("notify/bin/notify", "#!/bin/sh\n");
      site.put("words.txt", "hi");
      String entry =
          "\"notify\": {\"version\": \"1.0.0\", \"step_yml_url\": \"notify/step.yml\", \"extra_files\": {\"%s\": \"words.txt\"}}";
      String url = site.catalog("steps.json", "step", entry.formatted("../../words.txt"));
      box.run("workflow", "step", "catalog", "add", url).ok();
      box.refused("workflow", "step", "add", "notify").failsWith("../../words.txt");

      String many =
          IntStream.range(0, 512).mapToObj(i -> i + "\": \"words.txt\", \"").collect(joining());
      site.catalog("steps.json", "step", entry.formatted(many + "last"));
      box.refused("workflow", "step", "add", "notify").failsWith("more than 512");

      site.catalog("steps.json", "step", entry.formatted("data/words.txt"));
      box.run("workflow", "step", "add", "notify").ok();
      assertThat(box.path(FOLDER + "/bin/notify")).isExecutable();
      assertThat(box.read(FOLDER + "/data/words.txt")).isEqualTo("hi");
      assertThat(box.run("workflow", "step", "search").ok().out()).contains("installed]");
    }
  }

  @Test
  void refusesAPythonClassAndABuiltInKey() {
    box.write("old/step.yml", MANIFEST.replace(", run: bin/notify", ""));
    box.write("old/__init__.py", "");
    box.refused("workflow", "step", "add", "old").failsWith("Python");

    box.write("shell/step.yml", MANIFEST.replace("key: notify", "key: shell"));
    box.write("shell/bin/notify", "");
    box.refused("workflow", "step", "add", "./shell").failsWith("built");
  }
}

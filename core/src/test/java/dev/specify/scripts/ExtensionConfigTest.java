package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** `get_extension_config` must read what the CLI reads. */
class ExtensionConfigTest {
  private static final String FOLDER = ".specify/extensions/git/";
  private Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    box = Sandbox.project(folder, "claude", "--extension", "git");
  }

  private Run get(String key) {
    return box.exec(
        "bash",
        "-euc",
        "source .specify/scripts/bash/extension-common.sh; get_extension_config git $0 fallback",
        key);
  }

  private void agrees(String key, String expected) {
    assertThat(get(key).ok().out())
        .isEqualTo(expected + "\n")
        .isEqualTo(box.run("extension", "config", "git", key).ok().out());
  }

  @Test
  void eachLayerWinsOverTheOneBefore() {
    box.delete(FOLDER + "git-config.yml");
    agrees("commit_style", "fixed");
    for (String file : List.of("git-config.yml", "git-config.local.yml", "local-config.yml")) {
      Sandbox.write(
          box.path(FOLDER + file),
          ("commit_style: é " + file + "\r\n").getBytes(StandardCharsets.UTF_16));
      agrees("commit_style", "é " + file);
    }
    box.variable("SPECKIT_GIT_AUTO_COMMIT_DEFAULT", "true");
    agrees("auto_commit.default", "true");
    assertThat(get("absent").ok().out()).isEqualTo("fallback\n");
  }

  @Test
  void readsTheUsualFormsOfYaml() {
    box.write(
        FOLDER + "git-config.yml",
        """
        ---
        url: http://host/a#b  # comment
        'single': 'it''s # here'
        double: "a \\"b\\" \\\\ $(c)"
        text: |-
          url: not a key
            second
        long: one
          two
        outer:
            # comment
            flag: Yes
            inner: {a: 1, "b": {c: 'x, y'},
              url: other}
        block:
        - a b
        - "c: d"
        inline: [a b, 'c: d']
        commit_style:
        """);
    agrees("url", "http://host/a#b");
    agrees("single", "it's # here");
    agrees("double", "a \"b\" \\ $(c)");
    agrees("text", "url: not a key\n  second");
    agrees("long", "one two");
    agrees("outer.flag", "true");
    agrees("outer.inner.b.c", "x, y");
    assertThat(get("block").out()).isEqualTo(get("inline").out()).isEqualTo("a b\nc: d\n");
    assertThat(get("commit_style").out()).isEqualTo("fallback\n");
  }

  @Test
  void whatItCannotReadIsAnErrorWithTheLine() {
    for (String line : List.of("a: [1, 2", "a: 'open", "\ta: 1", "a: *alias", "<<<<<<< HEAD")) {
      box.write(FOLDER + "git-config.yml", "first: 1\n" + line + "\n");
      get("a").failsWith("line 2", "git-config.yml");
    }
  }
}

package dev.specify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path temporary;
  private Sandbox box;
  private final Pack demo = Pack.simple("demo");

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude");
  }

  private Run refuse(Pack pack) {
    return box.refused(pack.kind(), "add", pack.folderIn(box.base));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id: demo|id: Demo!|line 3: the id `Demo!` is not a slug",
        "id: demo|id: plan|name of a core command",
        "\"1.0.0\"|one|line 5: `one` is not a version",
        ">=0.1.0|^1.0|`^1.0` is not a version range",
        "\"1.0\"|\"2.0\"|only 1.0 is known",
        "description: About demo|about: it|`extension.description` is missing",
        "name: speckit.demo.run|name: speckit.other.run|outside its namespace",
        "file: commands/run.md|file: ../../secret.md|not inside the package",
        "file: commands/run.md|file: /etc/passwd|not inside the package",
        "aliases: []|aliases: [../../evil]|cannot be a command's name",
        "provides:|offers:|provides nothing",
        "extension:|preset:|no `extension:` section",
        "name: The demo package|name: a: b|line 4: mapping values are not allowed",
        "name: The|name:\u00a0The|no-break spaces",
        "aliases: []|aliases: [speckit.plan]|clashes with the core command `speckit.plan`",
        "aliases: []|aliases: [Tasks]|once dots become hyphens",
        ">=0.1.0|>=0.1,<1|--ignore-version"
      })
  void aBrokenManifestIsRefusedWithItsNameCauseAndRemedy(String from, String to, String message) {
    refuse(demo.tweak(text -> text.replace(from, to))).failsWith("demo/extension.yml", message);
  }

  @Test
  void everyFaultOfAManifestIsListedAtOnce() {
    refuse(demo.version("x").hook("after_plan", "priority: 0"))
        .failsWith("not a version", "bad `priority`");
  }

  @Test
  void aVersionCeilingCanBeOverridden() {
    assertThat(
            box.add(demo.tweak(text -> text.replace(">=0.1.0", "<1")), "--ignore-version")
                .ok()
                .err())
        .contains("warning:", "requires version <1");
  }

  @Test
  void namesClashOnceDotsBecomeHyphensEvenWithADisabledPackage() {
    box.add(Pack.extension("a").command("b-c", "One", "speckit.drift")).ok();
    box.run("extension", "disable", "a").ok();

    refuse(Pack.extension("a-b").command("c", "Two"))
        .failsWith("speckit.a-b.c", "speckit.a.b-c", "extension `a`");
    refuse(demo.command("x", "Three", "speckit.drift")).failsWith("`speckit.drift` clashes");
    refuse(Pack.preset("p").layer("command", "speckit.a.b.c", "", "Four"))
        .failsWith("speckit-a-b-c");
    refuse(Pack.extension("z").command("a", "Five", "speckit.z.b").command("b", "Six"))
        .failsWith("clashes with `speckit.z.a`");
    box.add(Pack.preset("p").layer("command", "speckit.a.b-c", "append", "Layers do not clash"))
        .ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../evil", "a/../../evil", "/tmp/evil", "..\\evil", "C:/evil"})
  void anArchiveThatEscapesItsFolderIsRefused(String name) {
    Map<String, byte[]> entries = demo.files("");
    entries.put(name, new byte[1]);

    box.refused("extension", "add", Pack.zip(box.base, entries)).failsWith(".zip", "leads outside");
    box.refused("extension", "add", Pack.tar(box.base, entries))
        .failsWith(".tar.gz", "leads outside");
  }

  @Test
  void twentyThousandEntriesAreAllowedAndNoMore() {
    Map<String, byte[]> entries = demo.files("repo/demo/");
    for (int i = entries.size(); i < 20_000; i++) {
      entries.put("repo/src/" + i, new byte[0]);
    }
    box.run("extension", "add", Pack.zip(box.base, entries), "--dry-run").ok();

    entries.put("repo/one-more", new byte[0]);
    box.refused("extension", "add", Pack.zip(box.base, entries)).failsWith("20,000 entries");
  }

  @Test
  void twoHundredMebibytesAreAllowedAndNoMoreWhateverTheHeadersSay() throws IOException {
    Map<String, byte[]> entries = demo.files("repo/demo/");
    byte[] tenth = new byte[20 << 20];
    for (int i = 0; i < 9; i++) {
      entries.put("repo/big" + i, tenth);
    }
    entries.put(
        "repo/rest",
        new byte[(200 << 20) - entries.values().stream().mapToInt(it -> it.length).sum()]);
    box.run("extension", "add", Pack.zip(box.base, entries), "--dry-run").ok();

    entries.put("repo/z", new byte[1]);
    Path zip = Pack.zip(box.base, entries);
    box.refused("extension", "add", zip).failsWith("200 MiB");
    box.refused("extension", "add", Pack.tar(box.base, entries)).failsWith("200 MiB");

    String bytes = Files.readString(zip, StandardCharsets.ISO_8859_1);
    Files.writeString(
        zip, bytes.replace("\0\0\u0040\u0001", "\u0001\0\0\0"), StandardCharsets.ISO_8859_1);
    box.refused("extension", "add", zip).failsWith(zip.toString());
  }

  @Test
  void linksAreSkippedWithAWarning() throws IOException {
    Path folder = demo.folderIn(box.base);
    Files.createSymbolicLink(
        folder.resolve("link"), Files.writeString(box.base.resolve("secret"), "secret"));
    TarArchiveEntry tarLink = new TarArchiveEntry("link", TarConstants.LF_SYMLINK);
    tarLink.setLinkName("../secret");
    Path zip = box.base.resolve("links.zip");
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
      for (Map.Entry<String, byte[]> file : demo.file("link", "../secret").files("").entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        entry.setUnixMode(file.getKey().equals("link") ? 0120777 : 0100644);
        out.putArchiveEntry(entry);
        out.write(file.getValue());
        out.closeArchiveEntry();
      }
    }

    for (Path source :
        List.of(folder, zip, Pack.tar(box.base, Pack.simple("demo").files(""), tarLink))) {
      assertThat(box.run("extension", "add", source, "--force").ok().err())
          .contains("link: skipped");
      assertThat(box.has(".specify/extensions/demo/link")).isFalse();
    }
  }

  @Test
  void whatIsNotOnePackageOfTheRightKindIsExplained() throws IOException {
    Path zip = demo.zipIn(box.base, "");
    Path tar = Pack.tar(box.base, demo.files(""));
    Map<String, byte[]> two = demo.files("r/a/");
    two.putAll(demo.files("r/b/"));

    box.refused("preset", "add", zip).failsWith("specify extension add");
    box.refused("extension", "add", Pack.zip(box.base, two))
        .failsWith("r/a/extension.yml, r/b/extension.yml");
    box.refused("extension", "add", "nope.zip").failsWith("no folder or archive `nope.zip`");
    box.refused("extension", "add", Files.writeString(box.base.resolve("x.zip"), "<html>"))
        .failsWith("not a ZIP");
    for (Path archive : List.of(zip, tar)) {
      Files.write(
          archive, Arrays.copyOf(Files.readAllBytes(archive), (int) Files.size(archive) / 2));
      box.refused("extension", "add", archive).failsWith("cannot unpack");
    }
  }

  @Test
  void anAliasBombIsRefusedWhereverItIs() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [lol]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
    }

    refuse(Pack.simple("demo").tweak(text -> text + bomb))
        .failsWith("extension.yml", "aliases expand");
    refuse(Pack.simple("demo").tweak(text -> text + "loop: &loop [*loop]\n"))
        .failsWith("aliases expand");
    refuse(Pack.extension("demo").command("run", "---\n" + bomb + "---\nText"))
        .failsWith("run.md", "aliases expand");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void theEncodingAndLineEndsOfAPackageDoNotMatter(String charset, boolean mark) {
    Function<String, byte[]> save =
        text ->
            ((mark ? "\uFEFF" : "") + text.replace("\n", "\r\n"))
                .getBytes(Charset.forName(charset));
    demo.file("extension.yml", save.apply(demo.manifest().replace("About demo", "Größe")));
    demo.file("commands/run.md", save.apply("---\ndescription: Café\n---\nDéjà vu: $ARGUMENTS\n"));

    box.add(demo).ok();

    assertThat(box.run("extension", "list").out()).contains("Größe");
    assertThat(box.read(".claude/commands/speckit.demo.run.md"))
        .startsWith("---\ndescription: Café\n---\n")
        .endsWith("Déjà vu: $ARGUMENTS\n");
  }

  @Test
  void aCodePageThatCannotBeToldIsRefused() {
    refuse(demo.file("commands/run.md", "Title\nПривет".getBytes(Charset.forName("windows-1251"))))
        .failsWith("run.md", "line 2", "UTF-8");
    byte[] mixed = "olá\n\nit's".getBytes(UTF_8);
    mixed[mixed.length - 2] = (byte) 0x92;
    refuse(demo.file("commands/run.md", mixed)).failsWith("run.md", "line 3", "UTF-8");
  }

  @Test
  void aSlipWhoseIntentIsClearIsHonouredWithAWarning() {
    demo.provide("commands", "{name: speckit.demo.gone, file: gone.md}")
        .provide("commands", "{name: speckit.short, file: ./commands/run.md}");
    demo.tweak(
        text ->
            text.replace("\"1.0\"", "1.0").replace("\"1.0.0\"", "1.10")
                + "  hooks:\n    after_plan: {command: speckit.short}\n");

    Run run = box.add(demo).ok();

    assertThat(run.err())
        .contains(
            "schema_version",
            "read as \"1.10\"",
            "`gone.md` is missing",
            "installed as `speckit.demo.short`",
            "under `provides`");
    assertThat(run.out()).contains("1.10");
    assertThat(box.read(".claude/commands/speckit.plan.md")).contains("/speckit.demo.short");

    Pack preset =
        Pack.preset("p")
            .provide("commands", "{name: speckit.plan, file: p.md}")
            .file("p.md", "Misplaced text");
    assertThat(box.add(preset).ok().err()).contains("provides.commands");
    assertThat(box.read(".claude/commands/speckit.plan.md")).contains("Misplaced text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extensions/.registry",
        "extensions.yml",
        "specify.lock",
        "integration.json",
        "init-options.json"
      })
  void aDamagedStateFileIsAnErrorAndNeverAnEmptyList(String file) {
    box.add(demo).ok();
    String sound = box.read(".specify/" + file);

    for (String damaged : List.of("<<<<<<< HEAD\n" + sound, "[1]", sound + "}{: [")) {
      box.write(".specify/" + file, damaged);
      box.refused("extension", "list").failsWith(".specify/" + file, "damaged");
      refuse(Pack.simple("two")).failsWith(".specify/" + file, "damaged");
    }
  }

  @Test
  void aProjectOfANewerFormatIsNotRewritten() {
    box.edit(
        ".specify/specify.lock",
        text -> text.replace("\"lock_version\": 1", "\"lock_version\": 2"));

    box.refused("sync").failsWith("newer version");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../victim",
        ".git/config",
        "a/.GIT/config",
        "~/victim",
        "~/.hermes/skills/x/SKILL.md"
      })
  void aLedgerCannotReachOutsideTheProject(String path) {
    box.edit(
        ".specify/integrations/claude.manifest.json",
        text -> text.replace("\"files\": {", "\"files\": {\"" + path + "\": \"0\","));

    box.refused("sync", "--force").failsWith("claude.manifest.json", path);
  }

  @Test
  void aRegistryCannotReachOutsideTheProject() {
    box.write(".specify/extensions/.registry", "{\"extensions\": {\"../../..\": {}}}");

    box.refused("extension", "remove", "../../..", "--force").failsWith(".registry", "damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".claude",
        ".specify/extensions",
        ".specify/extensions/demo",
        ".specify/templates/overrides",
        ".specify/integrations"
      })
  void nothingIsReadOrWrittenThroughALinkThatLeavesTheProject(String folder) throws IOException {
    box.write("../outside/speckit.plan.md", "secret");
    box.delete(folder);
    Files.createDirectories(box.path(folder).getParent());
    Files.createSymbolicLink(box.path(folder), box.base.resolve("outside"));

    refuse(demo).failsWith(folder, "link");

    assertThat(box.snapshot("../outside")).containsOnlyKeys("/", "speckit.plan.md");
  }

  @Test
  void aJournalThatCameWithACloneCannotReachOutside() {
    box.write("../home/.hermes/skills/a/SKILL.md", "mine");
    box.write(".specify/.transaction/0.old", "planted");
    String journal =
        "{\"version\": 1, \"files\": [{\"path\": \"%s\", \"existed\": true, \"sha256\": \"\"}]}";

    box.write(".specify/.transaction/journal.json", journal.formatted(".git/hooks/pre-commit"));
    box.refused("extension", "list").failsWith("journal.json", "outside");

    box.write(
        ".specify/.transaction/journal.json", journal.formatted("~/.hermes/skills/a/SKILL.md"));
    box.run("extension", "list").ok();
    assertThat(box.read("../home/.hermes/skills/a/SKILL.md")).isEqualTo("mine");
  }
}

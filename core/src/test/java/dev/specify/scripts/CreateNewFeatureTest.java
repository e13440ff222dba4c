package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreateNewFeatureTest extends ScriptCases {
  private Outcome create(String... arguments) throws IOException {
    return project.run(
        "create-new-feature",
        Stream.concat(Stream.of("--json"), Stream.of(arguments)).toArray(String[]::new));
  }

  private String nameFor(String... arguments) throws IOException {
    return create(arguments).get("BRANCH_NAME");
  }

  @Test
  void makesTheSpecAndRecordsTheFeatureButNoBranch() throws IOException {
    Outcome outcome = project.inRepository().run("create-new-feature", "Photo", "albums", "--json");

    assertThat(outcome.keys())
        .containsExactly("BRANCH_NAME", "SPEC_FILE", "FEATURE_NUM", "FEATURE_DIR");
    assertThat(outcome.get("BRANCH_NAME")).isEqualTo("001-photo-albums");
    assertThat(outcome.get("FEATURE_NUM")).isEqualTo("001");
    assertThat(outcome.get("FEATURE_DIR")).isEqualTo(project.path("specs/001-photo-albums"));
    assertThat(Path.of(outcome.get("SPEC_FILE"))).hasContent("# Core spec\n");
    assertThat(outcome.err())
        .contains(
            "export SPECIFY_FEATURE='001-photo-albums'\n",
            "export SPECIFY_FEATURE_DIRECTORY='specs/001-photo-albums'\n");
    assertThat(project.read(".specify/feature.json"))
        .isEqualTo("{\"feature_directory\":\"specs/001-photo-albums\"}\n");
    assertThat(project.start("git", List.of("branch")).text()).isEqualTo("* main\n");
  }

  @Test
  void dryRunWritesNothing() throws IOException {
    assertThat(create("--dry-run", "albums").json().get("DRY_RUN").booleanValue()).isTrue();
    assertThat(project.run("create-new-feature", "--dry-run", "albums").text())
        .isEqualTo(
            """
        BRANCH_NAME: 001-albums
        SPEC_FILE: %1$s/spec.md
        FEATURE_NUM: 001
        FEATURE_DIR: %1$s
        DRY_RUN: true
        """
                .formatted(project.path("specs/001-albums")));
    assertThat(project.file("specs")).doesNotExist();
    assertThat(project.file(".specify/feature.json")).doesNotExist();
  }

  @Test
  void anyLanguageGivesAName() throws IOException {
    String cases =
        """
        I want to add an AI photo album for kids | ai-photo-album-kids
        Export monthly sales reports as files | export-monthly-sales
        Go to v2 of UI | ui
        to be or to | to-be-or
        fix "quotes", $(date) & back\\slash | fix-quotes-date
        --force everything | force-everything
        订单导出功能 | 订单导出功能
        导出订单，支持（ＣＳＶ）！ | 导出订单-支持-csv
        用户可以把最近三个月的订单导出为表格并发送到自己的邮箱 | 用户可以把最近三个月的订单导出为表格并发
        ユーザー・ログイン、通知。 | ユーザー-ログイン-通知
        주문 내보내기 | 주문-내보내기
        Экспорт заказов в «Архив» | экспорт-заказов-архив
        Größe ÄNDERN — à l’Été | größe-ändern-été
        تصدير الطلبات، بسرعة؟ | تصدير-الطلبات-بسرعة
        ऑर्डर निर्यात। | ऑर्डर-निर्यात
        🎉 party𠮷 ✨ time | party𠮷-time
        """;
    for (String row : cases.lines().toList()) {
      String[] cells = row.split(" \\| ");
      assertThat(nameFor("--dry-run", cells[0])).isEqualTo("001-" + cells[1]);
    }
  }

  @Test
  void capitalsBecomeSmallAsInUnicode() throws IOException {
    int[] capitals =
        IntStream.range(0x80, 0x2000)
            .filter(code -> Letters.isLetterOrDigit(code) && Letters.small(code) != code)
            .toArray();
    assertThat(capitals).hasSizeGreaterThan(200);
    for (int i = 0; i < capitals.length; i += 70) {
      int[] some = Arrays.copyOfRange(capitals, i, Math.min(i + 70, capitals.length));
      int[] small = IntStream.of(some).map(Character::toLowerCase).toArray();
      assertThat(nameFor("--dry-run", "--short-name", new String(some, 0, some.length)))
          .isEqualTo("001-" + new String(small, 0, small.length));
    }
  }

  @Test
  void bothSidesOfEveryRangeOfLettersAreToldApart() throws IOException {
    int[] edges =
        IntStream.range(0x80, Character.MAX_CODE_POINT)
            .filter(code -> Letters.isLetterOrDigit(code) != Letters.isLetterOrDigit(code + 1))
            .flatMap(code -> IntStream.of(code, code + 1))
            .filter(code -> Character.getType(code) != Character.SURROGATE)
            .toArray();
    for (int i = 0; i < edges.length; i += 40) {
      StringBuilder given = new StringBuilder("x");
      StringBuilder expected = new StringBuilder("001-x");
      for (int code : Arrays.copyOfRange(edges, i, Math.min(i + 40, edges.length))) {
        given.appendCodePoint(code).append('x');
        expected
            .appendCodePoint(Letters.isLetterOrDigit(code) ? Letters.small(code) : '-')
            .append('x');
      }
      assertThat(nameFor("--dry-run", "--short-name", given.toString()))
          .isEqualTo(expected.toString());
    }
  }

  @Test
  void aShortNameKeepsEveryWordAndNeedsNoDescription() throws IOException {
    assertThat(nameFor("--short-name", "-Add a ../User_Auth v2!"))
        .isEqualTo("001-add-a-user-auth-v2");
  }

  @Test
  void aLongNameIsCutBetweenCharacters() throws IOException {
    assertThat(nameFor("--short-name", "a" + "订".repeat(100))).isEqualTo("001-a" + "订".repeat(79));
    assertThat(nameFor("--short-name", "a".repeat(239) + " b")).isEqualTo("002-" + "a".repeat(239));
  }

  @Test
  void badInputMakesNothing() throws IOException {
    create().assertFails("no feature description");
    create(" \t\n").assertFails("no feature description");
    create("！？🎉").assertFails("--short-name");
    create("x", "--short-name").assertFails("--short-name needs a value");
    create("x", "--number", "--dry-run").assertFails("--number needs a value");
    for (String number : List.of("-1", "1x", "9223372036854775808", "36893488147419103233")) {
      create("x", "--number", number).assertFails("--number must be a whole number");
    }
    assertThat(project.file("specs")).doesNotExist();
  }

  @Test
  void numbersAreDecimalAndOnlyFoldersHoldThem() throws IOException {
    project.features(
        "008-a", "009-b", "20260101-120000-c", "50-short", "777", "99999999999999999999-huge");
    project.write("specs/400-notes.md", "");
    assertThat(nameFor("unrelated")).isEqualTo("010-unrelated");
    project.features("999-c", "1000-d");
    assertThat(nameFor("next")).isEqualTo("1001-next");
    project.features("9223372036854775807-last");
    create("more").assertFails("no feature number is left");
  }

  @Test
  void aWantedNumberIsUsedIfItIsFree() throws IOException {
    project.features("003-a", "020-b");
    assertThat(nameFor("--number", "010", "free")).isEqualTo("010-free");

    Outcome taken = create("--number", "3", "taken");
    assertThat(taken.get("BRANCH_NAME")).isEqualTo("021-taken");
    assertThat(taken.err()).contains("number 3 is taken");
  }

  @Test
  void anExistingFeatureCanBeReusedAndKeepsItsSpec() throws IOException {
    project.features("003-a");
    assertThat(nameFor("--number", "3", "--short-name", "a", "--allow-existing-branch"))
        .isEqualTo("003-a");
    assertThat(project.read("specs/003-a/spec.md")).isEqualTo("# 003-a\n");
  }

  @Test
  void numbersByTimeOnRequestOrBySetting() throws IOException {
    assertThat(create("--timestamp", "--number", "4", "flag").get("FEATURE_NUM"))
        .matches("20\\d{6}-\\d{6}");
    for (String key : List.of("feature_numbering", "branch_numbering")) {
      project.write(".specify/init-options.json", "{\"" + key + "\": \"timestamp\"}");
      assertThat(nameFor(key)).matches("20\\d{6}-\\d{6}-\\w+-numbering");
    }
    assertThat(nameFor("--number", "4", "plain")).isEqualTo("004-plain");
    assertThat(nameFor("--number", "20260102-030405", "given")).isEqualTo("20260102-030405-given");
  }

  @Test
  void twoBranchesFromMainGetDifferentNumbers() throws IOException {
    project.inRepository().git("checkout", "-qb", "one");
    assertThat(nameFor("first")).isEqualTo("001-first");
    project.commit().git("checkout", "-qb", "two", "main");
    assertThat(nameFor("second")).isEqualTo("002-second");
    assertThat(nameFor("--number", "1", "third")).isEqualTo("003-third");

    project.commit().git("checkout", "-q", "one");
    project
        .run("setup-plan", "--json")
        .assertFails("specs/003-third does not exist", "no feature is active");
    assertThat(project.file("specs/003-third")).doesNotExist();
  }

  @Test
  void everyOtherBranchCountsWhateverItsNames() throws IOException {
    project
        .inRepository()
        .git("checkout", "-qb", "订单")
        .features("002-a", "041-订单")
        .write("specs/900-file.md", "")
        .commit();
    project.git("checkout", "-qb", "more", "main").features("005-b", "20260101-120000-c").commit();
    project.git("branch", "a-bare", "main").git("checkout", "-q", "main");
    assertThat(nameFor("--dry-run", "--number", "2", "next")).isEqualTo("042-next");
    project.git("branch", "team/050-planned");
    assertThat(nameFor("next")).isEqualTo("051-next");
  }

  @Test
  void theCurrentBranchsOwnNameDoesNotCount() throws IOException {
    project.features("002-a").inRepository().git("checkout", "-qb", "003-foo");
    assertThat(nameFor("--dry-run", "--number", "3", "foo")).isEqualTo("003-foo");
    assertThat(nameFor("foo")).isEqualTo("003-foo");
  }

  @Test
  void worksWithoutGit() throws IOException {
    project.inRepository();
    Files.delete(project.tool("git"));
    assertThat(nameFor("albums")).isEqualTo("001-albums");
    assertThat(project.run("setup-plan", "--json").get("HAS_GIT")).isEqualTo("false");
  }

  @Test
  void usesAPresetsTemplateWithNoPython() throws IOException {
    project.write(".specify/templates/resolved/spec-template.md", "\uFEFF# Preset\r\n\r\n");
    assertThat(Files.readString(Path.of(create("albums").get("SPEC_FILE"))))
        .isEqualTo("# Preset\n\n");
  }

  @Test
  void aMissingTemplateGivesAnEmptySpec() throws IOException {
    Files.delete(project.file(".specify/templates/spec-template.md"));
    Outcome outcome = create("albums");
    assertThat(Path.of(outcome.get("SPEC_FILE"))).isEmptyFile();
    assertThat(outcome.err()).contains("warning: no template named 'spec-template'");
  }

  @Test
  void usesTheFolderInTheVariableOnce() throws IOException {
    project.set("SPECIFY_FEATURE_DIRECTORY", "docs/042-chosen/");
    Outcome first = create("albums");
    assertThat(first.get("SPEC_FILE")).isEqualTo(project.path("docs/042-chosen/spec.md"));
    assertThat(first.get("FEATURE_NUM")).isEqualTo("042");

    Outcome second = create("tags");
    assertThat(second.get("FEATURE_DIR")).isEqualTo(project.path("specs/001-tags"));
    assertThat(second.err())
        .contains("SPECIFY_FEATURE_DIRECTORY still points at " + project.path("docs/042-chosen"));
  }

  @Test
  void saysWhenTheNameVariableWillHideTheNewFeature() throws IOException {
    project.features("001-old").set("SPECIFY_FEATURE", "001-old");
    assertThat(create("tags").err()).contains("SPECIFY_FEATURE still points at");
  }

  @Test
  void followsNoLinkOutOfTheProject() throws IOException {
    Path elsewhere = Files.createDirectory(project.outside.resolve("elsewhere"));
    Files.createSymbolicLink(project.file("specs"), elsewhere);
    create("albums").assertFails("leads outside the project");

    Files.delete(project.file("specs"));
    Files.createSymbolicLink(project.file(".specify/feature.json"), elsewhere.resolve("file"));
    create("albums").assertFails("will not write to");
    assertThat(elsewhere).isEmptyDirectory();
  }
}

package dev.specify.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules on components, constraints and wording, which are off until somebody asks. */
class DesignRulesTest {
  private static final String SPEC = "specs/001-notes/spec.md";
  private static final String PLAN = "specs/001-notes/plan.md";
  private static final String COMPONENT_RULES =
      "duplicate-component: error, unknown-component: error, component-cycle: error";

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
  }

  @Test
  void faultsInTheTableAreFoundOnlyWhenAsked() {
    box.write(
        PLAN,
        """
        | Component | Path | Depends on |
        |---|---|---|
        | store | src/store.py | search |
        | search | src/search.py | store, index |
        | cli | src/cli.py | none |
        | CLI | src/main.py | cli |
        | log | src/log.py | log |
        """);
    assertThat(found("")).isEmpty();
    assertThat(found(COMPONENT_RULES))
        .containsExactly(
            "component-cycle 3: store depends on itself: store -> search -> store",
            "unknown-component 4: search depends on index, which is not a component here",
            "duplicate-component 6: the component CLI is already on line 5",
            "component-cycle 7: log depends on itself: log -> log");
  }

  @Test
  void tablesAreReadAsPeopleWriteThem() {
    box.write(
        PLAN,
        """
        | **Component** | Interface | Dependencies | Notes
        |:--|:-:|--:|--
        | `Store` (existing) | `get() -> str | None` | — | old
        | search | `a \\| b` | **store** (reads, writes); 界面 | new
        | log | | |
        |

        | 组件 | 依赖 |
        |---|---|
        | 界面 | store、log，缓存 |

        | Task | Depends on |
        |---|---|
        | store | nothing listed |

        ```
        | Component | Depends on |
        |---|---|
        | store | store |
        ```
        """);
    assertThat(found(COMPONENT_RULES))
        .containsExactly("unknown-component 10: 界面 depends on 缓存, which is not a component here");
  }

  @Test
  void anUncitedConstraintIsReportedOnceByTheStricterRule() {
    box.write(SPEC, "- **FR-001**: Save.\n- **NFR-001**: In 1 s.\n- **NFR-002**: In 1 MB.\n");
    box.write("specs/001-notes/tasks.md", "- [ ] T001 Time it (NFR-001)\n- [~] T002 (NFR-002)\n");
    assertThat(found("")).isEmpty();
    assertThat(found("uncited-constraint: warning"))
        .containsExactly("uncited-constraint 3: no task cites NFR-002");
    assertThat(found("uncited-constraint: warning, uncited-requirement: error"))
        .containsExactly(
            "uncited-requirement 1: no task cites FR-001",
            "uncited-requirement 3: no task cites NFR-002");
  }

  @Test
  void earsFormJudgesOnlyEnglish() {
    box.write(
        SPEC,
        """
        - **FR-001**: 系统必须支持 CSV、JSON 和 XML。
        - **FR-002**: WHEN 超时，THE SYSTEM SHALL 重试。
        - **FR-003**: Система сохраняет заметку.
        - **FR-004**: The button says "保存" or `取消` within 5 μs.
        """);
    assertThat(found("ears-form: warning"))
        .containsExactly("ears-form 4: FR-004 is not in EARS form");
  }

  private List<String> found(String rules) {
    box.write(".specify/lint.yml", "rules: {" + rules + "}\n");
    List<String> found = new ArrayList<>();
    for (var it : box.run("lint", "--json").json().get("findings")) {
      found.add(it.get("rule").asText() + " " + it.get("line") + ": " + it.get("message").asText());
    }
    return found;
  }
}

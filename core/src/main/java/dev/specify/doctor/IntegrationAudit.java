package dev.specify.doctor;

import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.Names;
import dev.specify.project.Pin;
import dev.specify.render.Agents;
import dev.specify.render.Output;
import dev.specify.sync.Ledger;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out an {@link IntegrationStatus} from the files, since loading a project hides slips. */
final class IntegrationAudit {
  private static final String FILE = IntegrationStatus.STATE_FILE;
  private static final String LIST = "installed_integrations";
  private static final int SCHEMA = 1;

  private final Workspace workspace;
  private final String regenerate;
  private final Map<String, ManifestStatus> manifests = new LinkedHashMap<>();
  private final List<IntegrationStatus.Problem> problems = new ArrayList<>();

  IntegrationAudit(Workspace workspace) {
    this.workspace = workspace;
    this.regenerate =
        Files.exists(workspace.resolve(Pin.FILE)) ? Finding.FIX : "run `specify upgrade`";
  }

  IntegrationStatus run() {
    Optional<Node> state = readState();
    return state.isPresent()
        ? audit(state.get())
        : new IntegrationStatus(Optional.empty(), List.of(), List.of(), manifests, problems);
  }

  private Optional<Node> readState() {
    try {
      Node state = new StateFiles(workspace).read(FILE);
      if (state.get("integration_state_schema").integerOr(SCHEMA) > SCHEMA) {
        throw StateFiles.tooNew(FILE);
      }
      if (!state.isNull()) {
        return Optional.of(state);
      }
      error(
          "integration-state-missing",
          "",
          "`" + FILE + "` is missing",
          "run `specify upgrade`, or `specify integration install <key>`");
    } catch (UserError damaged) {
      error(
          "integration-state-unreadable",
          "",
          damaged.summary(),
          StateCheck.describe(workspace, Code.STATE_DAMAGED, FILE, damaged).remedy());
    }
    return Optional.empty();
  }

  private IntegrationStatus audit(Node state) {
    Node list = state.get(LIST);
    Optional<String> named =
        key(state.get("default_integration")).or(() -> key(state.get("integration")));
    List<String> recorded =
        list.items().stream().flatMap(it -> key(it).stream()).distinct().toList();
    List<String> installed = new ArrayList<>(recorded);
    named.filter(it -> !recorded.contains(it)).ifPresent(it -> installed.add(0, it));
    if (!list.isNull() && !list.isList()) {
      warning("installed-integrations-invalid", "`" + LIST + "` is not a list", StateCheck.RESTORE);
    }
    if (installed.isEmpty()) {
      warning(
          "no-installed-integrations",
          "no agent is installed",
          "run `specify integration install <key>`");
    } else if (named.isEmpty()) {
      error(
          "default-integration-missing",
          "",
          "no default agent is recorded",
          "run `specify integration use <key>`");
    } else if (list.isList() && !recorded.contains(named.get())) {
      error(
          "default-integration-not-installed",
          named.get(),
          "the default agent `" + named.get() + "` is not among the installed ones",
          "run `specify integration use <key>` with an installed agent");
    }
    (recorded.isEmpty() ? installed : recorded).forEach(this::checkAgent);
    checkLedger(Output.SHARED);
    return new IntegrationStatus(named, installed, recorded, manifests, problems);
  }

  private void checkAgent(String key) {
    if (!Names.isSlug(key)) {
      error(
          "integration-key-invalid",
          key,
          "`" + key + "` cannot be an agent's key",
          StateCheck.RESTORE);
      return;
    }
    String definition = StateCheck.AGENTS + "/" + key + ".yml";
    if (Agents.layoutsOf(key).isEmpty()
        && !Files.isRegularFile(workspace.root().resolve(definition))) {
      error(
          "unknown-integration",
          key,
          "the agent `" + key + "` is not known",
          "define it in " + definition + ", or run `specify integration uninstall " + key + "`");
    }
    checkLedger(key);
  }

  private void checkLedger(String owner) {
    String file = Ledger.file(owner);
    manifests.put(owner, ManifestStatus.unreadable(owner));
    try {
      Optional<LedgerFile> ledger = LedgerFile.read(workspace, owner);
      if (ledger.isEmpty()) {
        add(Severity.ERROR, "manifest-missing", owner, "`" + file + "` is missing", regenerate);
        return;
      }
      String declared = ledger.get().document().get("integration").textOr(owner);
      if (!declared.equals(owner)) {
        throw StateFiles.damaged(file, "it says that it belongs to `" + declared + "`");
      }
      ManifestStatus status = ManifestStatus.of(workspace, ledger.get());
      manifests.put(owner, status);
      files(
          Severity.ERROR,
          "manifest-paths-invalid",
          owner,
          status.invalid(),
          "outside the project",
          "run `specify doctor`");
      files(
          Severity.ERROR, "managed-files-missing", owner, status.missing(), "missing", regenerate);
      files(
          Severity.WARNING,
          "managed-files-modified",
          owner,
          status.modified(),
          "modified",
          "keep your own versions in .specify/templates/overrides/");
    } catch (UserError damaged) {
      add(Severity.ERROR, "manifest-unreadable", owner, damaged.summary(), "run `specify doctor`");
    }
  }

  private void files(
      Severity severity,
      String code,
      String owner,
      List<String> paths,
      String state,
      String suggestion) {
    if (!paths.isEmpty()) {
      String subject =
          paths.size() == 1 ? " file of `" + owner + "` is " : " files of `" + owner + "` are ";
      add(severity, code, owner, paths.size() + subject + state, suggestion);
    }
  }

  private void add(
      Severity severity, String code, String owner, String message, String suggestion) {
    problems.add(
        new IntegrationStatus.Problem(
            severity, code, message, owner, Ledger.file(owner), suggestion));
  }

  private void error(String code, String key, String message, String suggestion) {
    problems.add(
        new IntegrationStatus.Problem(Severity.ERROR, code, message, key, FILE, suggestion));
  }

  private void warning(String code, String message, String suggestion) {
    problems.add(
        new IntegrationStatus.Problem(Severity.WARNING, code, message, "", FILE, suggestion));
  }

  private static Optional<String> key(Node value) {
    return value.text().map(String::strip).filter(it -> !it.isEmpty());
  }
}

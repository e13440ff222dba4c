package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.JsonEditor;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.packages.Names;
import java.util.List;

/** The VS Code settings that make Copilot offer the commands and run their scripts. */
final class EditorSettings {
  private static final String FILE = ".vscode/settings.json";

  private EditorSettings() {}

  static void addDefaults(Draft draft) {
    Node recommended = Node.mapping();
    for (String command : List.of("constitution", "specify", "plan", "tasks", "implement")) {
      recommended = recommended.with(Names.PREFIX + command, true);
    }
    Node defaults =
        Node.mapping()
            .with("chat.promptFilesRecommendations", recommended)
            .with(
                "chat.tools.terminal.autoApprove",
                Node.mapping()
                    .with(".specify/scripts/bash/", true)
                    .with(".specify/scripts/powershell/", true));
    try {
      JsonEditor.withDefaults(draft.read(FILE).orElse(Blob.of("")), defaults)
          .ifPresent(edited -> draft.write(FILE, edited));
    } catch (UserError unreadable) {
      draft.warn(unreadable.summary() + "; it is left as it is");
    }
  }
}

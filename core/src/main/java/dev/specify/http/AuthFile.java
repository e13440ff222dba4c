package dev.specify.http;

import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ~/.specify/auth.json. No message quotes the file: any part of it could be a token. */
final class AuthFile {
  private static final Pattern HOST =
      Pattern.compile("(\\*\\.)?[a-z0-9._-]+|[0-9a-f]*:[0-9a-f]*:[0-9a-f:]*");

  private AuthFile() {}

  static List<AuthEntry> read(Environment environment, Consumer<String> warnings) {
    Path file = environment.home().resolve(".specify").resolve("auth.json");
    if (!Files.exists(file)) {
      return List.of();
    }
    String name = "`" + file + "`";
    Node providers = parse(file, name).get("providers");
    if (!providers.isList()) {
      throw invalid(name, "it needs a `providers` list");
    }
    List<AuthEntry> entries = new ArrayList<>();
    for (Node provider : providers.items()) {
      entries.add(entry(provider, "entry " + (entries.size() + 1) + " of " + name));
    }
    if (othersCanRead(file)) {
      warnings.accept(name + " can be read by other users; run `chmod 600` on it");
    }
    return List.copyOf(entries);
  }

  private static Node parse(Path file, String name) {
    String text = Text.read(file);
    try {
      return Json.parse(text, file.toString());
    } catch (UserError quotesTheFile) {
      Matcher line = Pattern.compile("^line \\d+").matcher(quotesTheFile.reason().orElse(""));
      throw invalid(name, "it is not JSON" + (line.find() ? " at " + line.group() : ""));
    }
  }

  private static AuthEntry entry(Node node, String name) {
    List<String> hosts =
        node.get("hosts").textItems().stream()
            .map(host -> host.strip().toLowerCase(Locale.ROOT))
            .toList();
    if (hosts.isEmpty() || !hosts.stream().allMatch(HOST.asMatchPredicate())) {
      throw invalid(
          name,
          "`hosts` must list names like git.example.org or *.example.org, with no scheme or port");
    }
    String provider = node.get("provider").textOr("");
    AuthEntry.Source source =
        switch (provider + " " + node.get("auth").textOr("")) {
          case "github bearer", "azure-devops bearer" -> stored(node, name, false);
          case "azure-devops basic-pat" -> stored(node, name, true);
          case "azure-devops azure-cli" -> new AuthEntry.AzureCli();
          case "azure-devops azure-ad" ->
              new AuthEntry.AzureAd(
                  required(node, "tenant_id", name),
                  required(node, "client_id", name),
                  required(node, "client_secret_env", name));
          default ->
              throw invalid(
                  name,
                  "`provider` and `auth` must be github with bearer, or azure-devops with bearer, basic-pat, azure-cli or azure-ad");
        };
    return new AuthEntry(name, hosts, provider.equals("github"), source);
  }

  private static AuthEntry.Source stored(Node node, String name, boolean basic) {
    String token = node.get("token").textOr("").strip();
    String variable = node.get("token_env").textOr("").strip();
    if (token.isEmpty() && variable.isEmpty()) {
      throw invalid(name, "it needs `token` or `token_env`");
    }
    return new AuthEntry.Stored(token, variable, basic);
  }

  private static String required(Node node, String key, String name) {
    String value = node.get(key).textOr("").strip();
    if (value.isEmpty()) {
      throw invalid(name, "it needs `" + key + "`");
    }
    return value;
  }

  private static boolean othersCanRead(Path file) {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      return view != null
          && PosixFilePermissions.toString(view.readAttributes().permissions()).indexOf('r', 3) > 0;
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + file + "`", cause);
    }
  }

  private static UserError invalid(String what, String reason) {
    return new UserError(what + " is not valid", reason, "fix the file, or move it aside");
  }
}

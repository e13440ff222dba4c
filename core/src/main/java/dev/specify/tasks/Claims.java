package dev.specify.tasks;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.io.WholeFile;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The claims on one feature's tasks. Reading needs no lock; a change is made inside one. */
public final class Claims {
  private static final int FORMAT = 1;

  /** The system's lock is the whole process's, so its threads take turns first. */
  private static final Object THREADS = new Object();

  private final ClaimSite site;
  private final Disk disk;

  public Claims(Feature.Place place, Environment environment) {
    this.site = ClaimSite.of(place.folder(), environment);
    this.disk = environment.disk();
  }

  String worktree() {
    return site.worktree().toString();
  }

  /** By {@link Ids#key}. In the worktree that finished a task, its box alone counts. */
  Map<String, Claim> inForce() {
    Map<String, Claim> claims = unexpired();
    claims.values().removeIf(it -> it.finished() && it.worktree().equals(worktree()));
    return claims;
  }

  Optional<Claim> on(Task task) {
    return Optional.ofNullable(inForce().get(Ids.key(task.id())));
  }

  void put(Task task, Claim claim) {
    Map<String, Claim> claims = unexpired();
    claims.put(Ids.key(task.id()), claim);
    save(claims);
  }

  void remove(Task task) {
    Map<String, Claim> claims = unexpired();
    claims.remove(Ids.key(task.id()));
    save(claims);
  }

  /** False in the sandboxes of agents that may change the files but not `.git`. */
  boolean canBeChanged() {
    try {
      synchronized (THREADS) {
        openLock().close();
      }
      return true;
    } catch (IOException readOnly) {
      return false;
    }
  }

  /** The lock ends with the process, however that ends. */
  <T> T locked(Supplier<T> work) {
    synchronized (THREADS) {
      try (FileChannel channel = openLock()) {
        channel.lock();
        // Outside git today, the folder may be inside it tomorrow.
        Path ignore = site.folder().resolve(".gitignore");
        if (!Files.exists(ignore)) {
          disk.create(ignore, Blob.of("*\n"), false);
        }
        return work.get();
      } catch (IOException cause) {
        throw UserError.of("cannot lock the claims in `" + site.folder() + "`", cause);
      }
    }
  }

  private FileChannel openLock() throws IOException {
    Files.createDirectories(site.folder());
    return FileChannel.open(
        site.folder().resolve("lock"),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        NOFOLLOW_LINKS);
  }

  Map<String, Claim> unexpired() {
    Map<String, Claim> claims = new TreeMap<>();
    if (!Files.exists(site.file())) {
      return claims;
    }
    Node json = read();
    try {
      json.get("claims").entries().forEach((key, claim) -> claims.put(key, Claim.from(claim)));
    } catch (DateTimeException invalid) {
      throw damaged("a claim has no time of expiry");
    }
    Instant now = Instant.now();
    claims.values().removeIf(it -> !it.expires().isAfter(now));
    return claims;
  }

  private Node read() {
    Node json;
    try {
      json = Json.parse(Blob.of(site.file(), site.file().toString()));
    } catch (UserError invalid) {
      throw damaged(invalid.reason().orElse(invalid.problem()));
    }
    int version = json.get("version").integerOr(0);
    if (version != FORMAT) {
      throw version > FORMAT
          ? StateFiles.tooNew(site.file().toString())
          : damaged("it has no version");
    }
    return json;
  }

  private void save(Map<String, Claim> claims) {
    Map<String, Node> entries = new LinkedHashMap<>();
    claims.forEach((key, claim) -> entries.put(key, claim.toNode()));
    WholeFile.write(
        site.file(),
        Json.write(
            Node.mapping()
                .with("version", FORMAT)
                .with("feature", site.feature())
                .with("claims", Node.mapping(entries))),
        disk);
  }

  private UserError damaged(String reason) {
    return StateFiles.damaged(site.file().toString(), reason)
        .withHint("delete it, which releases the claims of this feature");
  }
}

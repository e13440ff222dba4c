package dev.specify.tasks;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Takes tasks and gives them back, for one caller. */
public final class Claiming {
  /** A task with the claim just made on it. */
  public record Taken(Task task, Claim claim) {}

  private final Feature.Place place;
  private final Claims claims;
  private final Optional<String> owner;
  private final boolean force;

  public Claiming(
      Feature.Place place, Environment environment, Optional<String> owner, boolean force) {
    this.place = place;
    this.claims = new Claims(place, environment);
    this.owner = owner;
    this.force = force;
  }

  /** The named task, or the first that is ready. An owner who claims again extends the claim. */
  public Taken claim(Optional<String> id, Duration time) {
    return claims.locked(
        () -> {
          Backlog backlog = new Backlog(place, claims);
          Task task = id.map(it -> available(backlog, it)).orElseGet(() -> first(backlog));
          Claim claim = Claim.lasting(time, owner, claims.worktree(), false);
          claims.put(task, claim);
          return new Taken(task, claim);
        });
  }

  /** Whether there was a claim to release. */
  public boolean release(Task task) {
    return claims.locked(
        () -> {
          Optional<Claim> held = claims.on(task);
          if (held.isEmpty()) {
            return false;
          }
          if (!force && !mayRelease(held.get())) {
            throw new UserError(
                task.id() + " is " + held.get().describe(),
                "give the claim's --owner, or release it anyway with --force");
          }
          claims.remove(task);
          return true;
        });
  }

  /** All of the owner's claims, but for those that tell other worktrees of a tick made here. */
  public void releaseOwn() {
    claims.locked(
        () -> {
          Map<String, Claim> all = claims.unexpired();
          for (Task task : TaskLookup.read(place).tasks()) {
            Claim claim = all.get(Ids.key(task.id()));
            if (claim != null
                && owner.equals(Optional.of(claim.owner()))
                && (task.isOpen() || !claim.finished())) {
              claims.remove(task);
            }
          }
          return all;
        });
  }

  /** With no names to compare, the worktree is all there is to go by. */
  private boolean mayRelease(Claim claim) {
    return claim.belongsTo(owner)
        || (owner.isEmpty() && claim.isAnonymous() && claim.worktree().equals(claims.worktree()));
  }

  private static Task first(Backlog backlog) {
    return backlog.ready().stream()
        .findFirst()
        .orElseThrow(
            () ->
                new UserError(
                    "no task is ready",
                    backlog.whyNothingIsReady().orElse(null),
                    "see `specify task list`"));
  }

  private Task available(Backlog backlog, String id) {
    Task task = TaskLookup.require(backlog.feature(), id);
    Optional<String> obstacle = force ? Optional.empty() : obstacle(backlog, task);
    if (obstacle.isPresent()) {
      throw new UserError(
          task.id() + " is " + obstacle.get(),
          "take one from `specify task next`, or claim it anyway with --force");
    }
    return task;
  }

  private Optional<String> obstacle(Backlog backlog, Task task) {
    if (!backlog.needsWork(task)) {
      return Optional.of(task.isDone() ? "finished" : "dropped");
    }
    Optional<Claim> held = backlog.claimOn(task);
    if (held.isPresent()) {
      return held.filter(it -> !it.belongsTo(owner)).map(Claim::describe);
    }
    return Optional.of(backlog.schedule().waitsFor(task))
        .filter(it -> task.isOpen() && !it.isEmpty())
        .map(it -> "not ready: it waits for " + Backlog.name(it));
  }
}

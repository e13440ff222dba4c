package dev.specify.stack;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.packages.Strategy;
import java.util.Locale;

/**
 * One file in the stack for a name.
 *
 * @param owner the id of its package, or empty
 * @param folder what the resource's file is relative to, from the top of the project
 * @param files the content of that folder
 */
public record Layer(
    Level level, String owner, String folder, FileTree files, Resource resource, Blob content) {

  /** The levels of the stack, highest first. */
  public enum Level {
    OVERRIDE,
    PRESET,
    EXTENSION,
    CORE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public String path() {
    return folder + "/" + resource.file();
  }

  public boolean isPackage() {
    return level == Level.PRESET || level == Level.EXTENSION;
  }

  /**
   * Presets compose. So may the override of a command; that of a template cannot, because the
   * scripts read it directly.
   */
  public Strategy strategy() {
    boolean composes =
        level == Level.PRESET
            || (level == Level.OVERRIDE && resource.type() != ResourceType.TEMPLATE);
    return composes ? resource.strategy(content) : Strategy.REPLACE;
  }

  /** Like "preset lean" or "core". */
  public String describe() {
    return owner.isEmpty() ? level.word() : level.word() + " " + owner;
  }
}

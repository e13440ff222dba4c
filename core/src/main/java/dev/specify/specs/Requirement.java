package dev.specify.specs;

/**
 * An id that a spec defines.
 *
 * @param text all of its definition
 * @param firm whether the line is beyond doubt a definition, not a table row or a remark on one
 * @param withdrawn struck through
 */
public record Requirement(
    String id, Family family, int line, String text, boolean firm, boolean withdrawn) {
  /** What kind of thing an id stands for. */
  public enum Family {
    /** Functional or non-functional. */
    REQUIREMENT,
    SUCCESS_CRITERION,
    OTHER;

    static Family of(String id) {
      if (id.startsWith("FR") || id.startsWith("NF") || id.startsWith("R")) {
        return id.indexOf("-REQ") > 0 ? OTHER : REQUIREMENT;
      }
      return id.startsWith("SC-") ? SUCCESS_CRITERION : OTHER;
    }
  }
}

package dev.specify.build;

import java.util.Locale;

/** How a reviewer's answer ends. */
enum Verdict {
  APPROVE,
  REJECT,
  NONE;

  /** Only the last line counts: an earlier one may be quoted from the prompt or the diff. */
  static Verdict of(String answer) {
    String text = answer.strip();
    String last = text.substring(text.lastIndexOf('\n') + 1);
    return switch (last.replaceAll("[\\s*_`#.]", "").toUpperCase(Locale.ROOT)) {
      case "VERDICT:APPROVE", "VERDICT:APPROVED" -> APPROVE;
      case "VERDICT:REJECT", "VERDICT:REJECTED" -> REJECT;
      default -> NONE;
    };
  }
}

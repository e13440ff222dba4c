package dev.specify.project;

/** How an agent keeps its commands. */
public enum Layout {
  /** One file for each. */
  COMMANDS,
  /** One folder for each, with a `SKILL.md`. */
  SKILLS
}

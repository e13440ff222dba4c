package dev.specify.scripts;

/** An option of a script, with its spellings in bash and in PowerShell. */
enum Flag {
  HELP(false, "--help", "-Help"),
  JSON(false, "--json", "-Json"),
  REQUIRE_TASKS(false, "--require-tasks", "-RequireTasks"),
  INCLUDE_TASKS(false, "--include-tasks", "-IncludeTasks"),
  PATHS_ONLY(false, "--paths-only", "-PathsOnly"),
  DRY_RUN(false, "--dry-run", "-DryRun"),
  ALLOW_EXISTING(false, "--allow-existing-branch", "-AllowExistingBranch"),
  TIMESTAMP(false, "--timestamp", "-Timestamp"),
  TEMPLATE(true, "--template", "-Template"),
  SHORT_NAME(true, "--short-name", "-ShortName"),
  NUMBER(true, "--number", "-Number"),
  // These two are plain words in bash.
  TEMPLATE_NAME(true, "-TemplateName", "-TemplateName"),
  AGENT(true, "-AgentType", "-AgentType");

  private final boolean takesValue;
  private final String bash;
  private final String powerShell;

  Flag(boolean takesValue, String bash, String powerShell) {
    this.takesValue = takesValue;
    this.bash = bash;
    this.powerShell = powerShell;
  }

  boolean takesValue() {
    return takesValue;
  }

  boolean isSpelled(String argument) {
    return argument.equals(bash)
        || argument.equalsIgnoreCase(powerShell)
        || (this == HELP && argument.equals("-h"));
  }
}

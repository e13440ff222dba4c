# Settings of the git extension. Keep personal ones in git-config.local.yml, which git ignores.

# sequential (004) or timestamp (20260131-094500). A project that numbers its features by
# timestamp does so here too.
branch_numbering: sequential

# The whole name, from {author}, {app}, {number} and {slug}: "{author}/{number}-{slug}".
# Its last segment starts with {number}-. Empty means branch_prefix, then {number}-{slug}.
branch_template: ""
branch_prefix: ""

# true opens each new feature in .worktrees/<feature>, and leaves this checkout on its branch.
worktree: false

init_commit_message: "[Spec Kit] Initial commit"

# fixed uses the messages below; conventional has the agent write a Conventional Commits one.
commit_style: fixed

# To commit between steps, turn it on here and run: specify hook enable speckit.git.commit
auto_commit:
  default: false
  # An event's own setting wins over the default.
  # after_plan:
  #   enabled: true
  #   message: "Add the plan"

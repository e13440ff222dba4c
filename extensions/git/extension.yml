schema_version: "1.0"

extension:
  id: git
  name: Git Branching
  version: "1.0.0"
  description: Give each feature a numbered git branch or worktree, and commit between steps if you want.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=0.3.0"
  tools:
    - {name: git, required: false}

provides:
  commands:
    - name: speckit.git.feature
      file: commands/speckit.git.feature.md
      description: Start a numbered git branch for a new feature, here or in a worktree of its own for parallel work.
    - name: speckit.git.initialize
      file: commands/speckit.git.initialize.md
      description: Set up git for the project, with a repository and a first commit to branch from.
    - name: speckit.git.commit
      file: commands/speckit.git.commit.md
      description: Commit the current changes to git, leaving out files that look like secrets.
    - name: speckit.git.validate
      file: commands/speckit.git.validate.md
      description: Check that you are on the right git branch for the active feature.
    - name: speckit.git.remote
      file: commands/speckit.git.remote.md
      description: Find where the git remote is hosted, and its owner and repository name on GitHub or elsewhere.
  config:
    - name: git-config.yml
      template: config-template.yml
      description: Branch names, worktrees and automatic commits.

hooks:
  before_constitution: {command: speckit.git.initialize, optional: false, description: Set up the repository}
  before_specify: {command: speckit.git.feature, optional: false, description: Start the feature's branch}
  # Switched off, so that they are in no prompt until `specify hook enable speckit.git.commit`.
  # They come first before a command and last after it, to take in what other hooks write.
  before_clarify: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  before_plan: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  before_tasks: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  before_implement: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  before_checklist: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  before_analyze: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  before_taskstoissues: {command: speckit.git.commit, enabled: false, optional: true, priority: 1, prompt: "Commit your changes first?"}
  after_constitution: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_specify: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_clarify: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_plan: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_tasks: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_implement: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_checklist: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_analyze: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}
  after_taskstoissues: {command: speckit.git.commit, enabled: false, optional: true, priority: 90, prompt: "Commit the result?"}

config:
  defaults:
    branch_numbering: sequential
    branch_template: ""
    branch_prefix: ""
    worktree: false
    init_commit_message: "[Spec Kit] Initial commit"
    commit_style: fixed
    auto_commit:
      default: false

tags: [git, branching, worktree, commit]

schema_version: "1.0"

extension:
  id: bug
  name: Bug Triage
  version: "1.0.0"
  description: Assess, fix and verify a bug in three steps, each leaving a short report.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.bug.assess
      file: commands/speckit.bug.assess.md
      description: Reproduce a reported bug, find its cause and propose a fix, without changing code.
    - name: speckit.bug.fix
      file: commands/speckit.bug.fix.md
      description: Fix an assessed bug at its cause, with a regression test.
    - name: speckit.bug.test
      file: commands/speckit.bug.test.md
      description: Verify that a bug's fix works and breaks nothing nearby, without changing code.

tags: [bug, triage, debugging, testing]

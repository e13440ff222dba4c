schema_version: "1.0"

extension:
  id: change
  name: Changes
  version: "1.0.0"
  description: Bug fixes, small changes, refactoring and specs for existing code, each with only the process that it needs.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.change.start
      file: commands/speckit.change.start.md
      description: Make a small change or quick tweak to existing code without a full spec, when you are not sure what kind of change it is.
    - name: speckit.change.bugfix
      file: commands/speckit.change.bugfix.md
      aliases: [speckit.bugfix]
      description: Fix a bug, crash, error or wrong result that a user or customer found, with a regression test that fails first.
    - name: speckit.change.hotfix
      file: commands/speckit.change.hotfix.md
      aliases: [speckit.hotfix]
      description: Stop an urgent production outage or incident with the smallest emergency fix, then add the test and a post-mortem.
    - name: speckit.change.enhance
      file: commands/speckit.change.enhance.md
      aliases: [speckit.enhance]
      description: Add a small improvement, option or flag to an existing feature, with need, approach and tasks in one short file.
    - name: speckit.change.modify
      file: commands/speckit.change.modify.md
      aliases: [speckit.modify]
      description: Change how an existing feature behaves because a requirement or rule has changed, with an impact analysis and its spec kept true.
    - name: speckit.change.refactor
      file: commands/speckit.change.refactor.md
      aliases: [speckit.refactor]
      description: Restructure, simplify, split or rename messy code without changing what it does, and show that its behaviour is the same.
    - name: speckit.change.deprecate
      file: commands/speckit.change.deprecate.md
      aliases: [speckit.deprecate]
      description: Retire, sunset or phase out a feature, API or option that people still use, by warning, then disabling, then removing it.
    - name: speckit.change.cleanup
      file: commands/speckit.change.cleanup.md
      aliases: [speckit.cleanup]
      description: Find dead code and unused files, routes, tables and dependencies, and delete only what you approve.
    - name: speckit.change.baseline
      file: commands/speckit.change.baseline.md
      aliases: [speckit.baseline]
      description: Adopt specs in an existing or legacy codebase by surveying the code and documenting what it does today, as a constitution and as-is specs.
    - name: speckit.change.incorporate
      file: commands/speckit.change.incorporate.md
      aliases: [speckit.incorporate]
      description: Import an outside document, such as a PRD, design doc, ticket, research or meeting notes, into the right spec, plan or task list.
  templates:
    - name: change-bugfix-template
      file: templates/change-bugfix-template.md
    - name: change-hotfix-template
      file: templates/change-hotfix-template.md
    - name: change-enhance-template
      file: templates/change-enhance-template.md
    - name: change-modify-template
      file: templates/change-modify-template.md
    - name: change-refactor-template
      file: templates/change-refactor-template.md
    - name: change-deprecate-template
      file: templates/change-deprecate-template.md
    - name: change-cleanup-template
      file: templates/change-cleanup-template.md
    - name: change-baseline-template
      file: templates/change-baseline-template.md

tags: [brownfield, bugfix, hotfix, refactoring, maintenance, legacy]

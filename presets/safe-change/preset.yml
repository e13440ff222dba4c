schema_version: "1.0"

preset:
  id: safe-change
  name: Safe change
  version: "1.0.0"
  description: Change existing code without breaking its callers, by listing them first, reproducing a fault before its fix, and migrating in small steps.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - {type: command, name: speckit.plan, file: commands/speckit.plan.md, strategy: append}
    - {type: command, name: speckit.tasks, file: commands/speckit.tasks.md, strategy: append}
    - {type: command, name: speckit.converge, file: commands/speckit.tasks.md, strategy: append}
    - {type: command, name: speckit.implement, file: commands/speckit.implement.md, strategy: append}

persistent: true

tags: [brownfield, legacy, refactoring, regression]

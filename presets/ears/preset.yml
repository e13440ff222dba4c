schema_version: "1.0"

preset:
  id: ears
  name: EARS
  version: "1.0.0"
  description: Stricter, testable requirements in WHEN / THE SYSTEM SHALL form, and stories that are done only when a user can reach them.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - {type: command, name: speckit.specify, file: commands/speckit.specify.md, strategy: append}
    - {type: command, name: speckit.clarify, file: commands/speckit.clarify.md, strategy: append}
    - {type: command, name: speckit.tasks, file: commands/speckit.tasks.md, strategy: append}
    - {type: command, name: speckit.implement, file: commands/speckit.implement.md, strategy: append}

lint:
  ears-form: warning
  vague-word: warning

persistent: true

tags: [ears, requirements, acceptance-criteria]

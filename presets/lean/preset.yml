schema_version: "1.0"

preset:
  id: lean
  name: Lean
  version: "1.0.0"
  description: Short versions of the five main commands, with one document for each stage and no scripts or templates.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - type: command
      name: speckit.constitution
      file: commands/speckit.constitution.md
      description: Keep a one-page list of the project's rules.
    - type: command
      name: speckit.specify
      file: commands/speckit.specify.md
      description: Start a feature with a one-page spec.
    - type: command
      name: speckit.plan
      file: commands/speckit.plan.md
      description: Put the active feature's whole design in one short plan.
    - type: command
      name: speckit.tasks
      file: commands/speckit.tasks.md
      description: List the steps that build the active feature.
    - type: command
      name: speckit.implement
      file: commands/speckit.implement.md
      description: Do the active feature's open tasks.

tags: [lean, minimal, workflow]

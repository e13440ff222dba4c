schema_version: "1.0"

preset:
  id: atomic
  name: Atomic
  version: "1.0.0"
  description: Pass or fail gates between stages, a tech stack that you approve, project-wide decisions on record, and tasks that each stand alone.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - {type: command, name: speckit.plan, file: commands/speckit.plan.md, strategy: wrap}
    - {type: command, name: speckit.tasks, file: commands/speckit.tasks.md, strategy: wrap}
    - {type: command, name: speckit.implement, file: commands/speckit.implement.md, strategy: wrap}
    - {type: command, name: speckit.converge, file: commands/speckit.converge.md, strategy: append}
    - {type: template, name: plan-template, file: templates/plan-template.md, strategy: append}

lint:
  uncited-requirement: warning

persistent: true

tags: [gates, approval, decisions, tasks]

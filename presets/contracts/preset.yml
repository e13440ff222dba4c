schema_version: "1.0"

preset:
  id: contracts
  name: Contracts
  version: "1.0.0"
  description: Specs with typed data rules, access rules and measurable performance, security and reliability limits, and plans with a checked table of components.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - {type: command, name: speckit.specify, file: commands/speckit.specify.md, strategy: append}
    - {type: command, name: speckit.plan, file: commands/speckit.plan.md, strategy: append}
    - {type: command, name: speckit.tasks, file: commands/speckit.tasks.md, strategy: append}
    - {type: template, name: spec-template, file: templates/spec-template.md, strategy: append}
    - {type: template, name: plan-template, file: templates/plan-template.md, strategy: append}

lint:
  duplicate-component: error
  unknown-component: error
  component-cycle: error
  uncited-constraint: warning

persistent: true

tags: [architecture, components, constraints, non-functional]

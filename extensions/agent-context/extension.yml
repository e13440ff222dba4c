schema_version: "1.0"

extension:
  id: agent-context
  name: Agent Context
  version: "1.0.0"
  description: Keep a pointer to the current plan in each agent's context file, such as CLAUDE.md or AGENTS.md.
  author: The specify authors
  license: MIT
  category: integration
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.agent-context.update
      file: commands/speckit.agent-context.update.md
      description: Point CLAUDE.md, AGENTS.md or another agent instructions file at the current plan, so that a new conversation starts from it.
  config:
    - name: agent-context-config.yml
      template: config-template.yml
      description: Which files get the pointer, and its markers.

hooks:
  after_specify: {command: speckit.agent-context.update, optional: true, prompt: "Point the agent's context file at this feature?"}
  after_plan: {command: speckit.agent-context.update, optional: true, prompt: "Point the agent's context file at this plan?"}

config:
  defaults:
    context_file: ""
    context_files: []
    context_markers:
      start: "<!-- SPECKIT START -->"
      end: "<!-- SPECKIT END -->"

tags: [agent, context, instructions]

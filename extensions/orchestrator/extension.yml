schema_version: "1.0"

extension:
  id: orchestrator
  name: Orchestrator
  version: "1.0.0"
  description: Finds which command, workflow or package fits what you want to do.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=1.0.0"

provides:
  commands:
    - name: speckit.orchestrator.route
      file: commands/speckit.orchestrator.route.md
      description: Which command should I use? Recommends one, or a workflow or package, for a request.
    - name: speckit.orchestrator.index
      file: commands/speckit.orchestrator.index.md
      description: Save a list of all the commands and workflows that this project has.
    - name: speckit.orchestrator.discover
      file: commands/speckit.orchestrator.discover.md
      description: List the agents and skills of linked repositories and submodules.
  scripts:
    - name: save-index
      file: scripts/bash/save-index.sh
    - name: discover
      file: scripts/bash/discover.sh
  config:
    - name: orchestrator-config.yml
      template: config-template.yml

hooks:
  after_init:
    command: speckit.orchestrator.index
    optional: true
    description: it lists what this project can do.

config:
  defaults:
    confidence_threshold: 0.5
    linked_repos: []

tags: [routing, discovery, help]

schema_version: "1.0"

extension:
  id: "{{id}}"
  name: "{{name}}"
  version: "0.1.0"
  description: Summarise the active feature for people who will not read its spec.
  # author: Your name
  # license: MIT
  # repository: https://example.org/you/{{id}}

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    # A command is always named speckit.<id>.<name>.
    - name: speckit.{{id}}.summary
      file: commands/summary.md
  config:
    # Copied when the extension is installed. From then on it is the user's.
    - name: "{{id}}-config.yml"
      template: config-template.yml

hooks:
  # With `optional: false` the agent runs it without asking.
  after_plan:
    command: speckit.{{id}}.summary
    optional: true
    prompt: Write a summary of this feature?

tags: [summary]

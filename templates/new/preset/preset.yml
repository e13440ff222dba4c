schema_version: "1.0"

preset:
  id: "{{id}}"
  name: "{{name}}"
  version: "0.1.0"
  description: Name the risks in every spec, and answer them in every plan.
  # author: Your name
  # license: MIT
  # repository: https://example.org/you/{{id}}

requires:
  speckit_version: ">=0.3.0"

provides:
  # Commands and scripts go in this list too. A strategy is replace, prepend, append or wrap.
  templates:
    - type: template
      name: spec-template
      file: templates/spec-template.md
      strategy: append
    - type: command
      name: speckit.plan
      file: commands/speckit.plan.md
      strategy: wrap

tags: [risks]

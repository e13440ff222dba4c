schema_version: "1.0"

preset:
  id: constitution-sync
  name: Constitution sync
  version: "1.0.0"
  description: Carries each change of the constitution into the project's templates, commands and guidance documents.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - {type: command, name: speckit.constitution, file: commands/speckit.constitution.md, strategy: wrap}

regenerates: [constitution]

persistent: true

tags: [constitution, governance, templates]

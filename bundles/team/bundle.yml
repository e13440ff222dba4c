schema_version: "1.0"

bundle:
  id: team
  name: Team
  version: 1.0.0
  role: developer
  description: For a team that ships features, with a branch for each, testable requirements, review, QA, release and shared notes.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=1.0.0"
  tools: [git]

provides:
  extensions:
    - {id: git, version: 1.0.0}
    - {id: lifecycle, version: 1.0.0}
    - {id: notes, version: 1.0.0}
  presets:
    - {id: ears, version: 1.0.0, priority: 10, strategy: append}

tags: [team, review, release]

schema_version: "1.0"

bundle:
  id: brownfield
  name: Brownfield
  version: 1.0.0
  role: developer
  description: For code that exists already, with specs of what is there, careful fixes and small changes, and shared notes.
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=1.0.0"
  tools: [git]

provides:
  extensions:
    - {id: git, version: 1.0.0}
    - {id: change, version: 1.0.0}
    - {id: notes, version: 1.0.0}
  presets:
    - {id: safe-change, version: 1.0.0, priority: 10, strategy: append}

tags: [brownfield, legacy, maintenance]

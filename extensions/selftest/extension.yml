schema_version: "1.0"

extension:
  id: selftest
  name: Extension Self-Test
  version: "1.0.0"
  description: Try an extension from discovery to removal, without changing your project.
  author: The specify authors
  license: MIT
  category: process
  effect: read-only

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.selftest.extension
      file: commands/speckit.selftest.extension.md
      description: Test that an extension can be found, installs cleanly and reaches every agent, before you publish or adopt it.

tags: [testing, extensions, authoring]

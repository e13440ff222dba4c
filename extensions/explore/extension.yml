schema_version: "1.0"

extension:
  id: explore
  name: Explore
  version: "1.0.0"
  description: Brainstorm a rough idea into a short brief, and compare how others solve it.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.explore.brainstorm
      file: commands/speckit.explore.brainstorm.md
      aliases: [speckit.brainstorm]
      description: Brainstorm a rough or vague idea. Think it through in conversation when you are not sure what to build, and end with a short brief.
    - name: speckit.explore.competitors
      file: commands/speckit.explore.competitors.md
      description: Compare competitors and similar products. See how others on the market solve this, and what to match, skip or do differently.
  templates:
    - name: explore-brief-template
      file: templates/explore-brief-template.md
    - name: explore-competitors-template
      file: templates/explore-competitors-template.md

tags: [brainstorm, competitors, discovery, ideas]

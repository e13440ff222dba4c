schema_version: "1.0"

extension:
  id: notes
  name: Project Notes
  version: "1.0.0"
  description: Keep decisions, bugs, patterns and discoveries as linked notes, and recall them in later conversations.
  author: The specify authors
  license: MIT
  category: docs
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.notes.save
      file: commands/speckit.notes.save.md
      description: Remember a lesson, gotcha, decision or pattern for later conversations by saving it as a project note.
    - name: speckit.notes.recall
      file: commands/speckit.notes.recall.md
      description: Look up what the project already learned or decided about a topic, and why, in its saved notes and past decisions.
    - name: speckit.notes.adr
      file: commands/speckit.notes.adr.md
      description: Write an architecture decision record (ADR) of a technical choice, with the options, the reasons and the consequences.
  templates:
    - name: note-template
      file: templates/note-template.md
    - name: adr-template
      file: templates/adr-template.md

hooks:
  before_plan:
    command: speckit.notes.recall
    optional: true
    prompt: Look up what the project has learned about this before planning?
  after_implement:
    command: speckit.notes.save
    optional: true
    prompt: Save what this work taught as notes?

tags: [memory, notes, decisions, adr, knowledge]

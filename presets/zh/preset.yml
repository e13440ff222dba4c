schema_version: "1.0"

preset:
  id: zh
  name: Simplified Chinese
  version: "1.0.0"
  description: Replies, specs, plans and tasks in Simplified Chinese. 用简体中文回复，并编写规格、计划和任务。
  author: The specify authors
  license: MIT

requires:
  speckit_version: ">=0.3.0"

provides:
  templates:
    - {type: command, name: speckit.constitution, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.specify, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.clarify, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.plan, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.checklist, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.tasks, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.analyze, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.implement, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.converge, file: commands/language.md, strategy: append}
    - {type: command, name: speckit.taskstoissues, file: commands/language.md, strategy: append}

persistent: true

tags: [chinese, language, translation]

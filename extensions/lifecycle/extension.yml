schema_version: "1.0"

extension:
  id: lifecycle
  name: Lifecycle
  version: "1.0.0"
  description: Take a feature from plan to release with a critique, code review, QA, pull request and retrospective.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.lifecycle.critique
      file: commands/speckit.lifecycle.critique.md
      aliases: [speckit.critique]
      description: Challenge the spec and plan, and find the holes in them before building. Get a second opinion on whether it is the right thing and whether the design will hold.
    - name: speckit.lifecycle.review
      file: commands/speckit.lifecycle.review.md
      aliases: [speckit.review]
      description: Code review of the feature's changes against its spec, before merging. Check the diff for bugs, security holes, slow paths and missing tests.
    - name: speckit.lifecycle.qa
      file: commands/speckit.lifecycle.qa.md
      aliases: [speckit.qa]
      description: Test the finished feature as a user would, in a browser or on the command line. Run each acceptance scenario to see that it really works, with evidence.
    - name: speckit.lifecycle.ship
      file: commands/speckit.lifecycle.ship.md
      aliases: [speckit.ship]
      description: Release a finished feature. Check that it is ready to merge, update the changelog, push the branch, open a pull request and watch CI.
    - name: speckit.lifecycle.retro
      file: commands/speckit.lifecycle.retro.md
      aliases: [speckit.retro]
      description: Hold a retrospective on a finished feature. Look back at what went well, what went wrong and what to learn for next time.
  templates:
    - name: lifecycle-critique-template
      file: templates/lifecycle-critique-template.md
    - name: lifecycle-review-template
      file: templates/lifecycle-review-template.md
    - name: lifecycle-qa-template
      file: templates/lifecycle-qa-template.md
    - name: lifecycle-ship-template
      file: templates/lifecycle-ship-template.md
    - name: lifecycle-retro-template
      file: templates/lifecycle-retro-template.md

hooks:
  after_plan:
    command: speckit.lifecycle.critique
    optional: true
    prompt: Challenge the spec and plan before writing tasks?
  after_implement:
    command: speckit.lifecycle.review
    optional: true
    prompt: Review the changes against the spec?

tags: [review, qa, release, retrospective]

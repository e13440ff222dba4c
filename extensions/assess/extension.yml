schema_version: "1.0"

extension:
  id: assess
  name: Idea Assessment
  version: "1.0.0"
  description: Find out whether an idea is worth building before anyone writes its spec.
  author: The specify authors
  license: MIT
  category: process
  effect: read-write

requires:
  speckit_version: ">=0.3.0"

provides:
  commands:
    - name: speckit.assess.intake
      file: commands/speckit.assess.intake.md
      description: Write down a new idea, suggestion or feature request, to assess whether it is worth building.
    - name: speckit.assess.research
      file: commands/speckit.assess.research.md
      description: Gather evidence for and against an idea, such as demand, existing solutions and cost, before deciding on it.
    - name: speckit.assess.define
      file: commands/speckit.assess.define.md
      description: Pin down the real problem behind an idea, who has it and how to measure success, before choosing a solution.
    - name: speckit.assess.shape
      file: commands/speckit.assess.shape.md
      description: Sketch and weigh the options for solving a defined problem, with their size, trade-offs and risks.
    - name: speckit.assess.decide
      file: commands/speckit.assess.decide.md
      description: Decide whether an idea is worth building. Make the go or no-go call, and hand a go on to a spec.
  templates:
    - name: assess-intake-template
      file: templates/assess-intake-template.md
    - name: assess-research-template
      file: templates/assess-research-template.md
    - name: assess-problem-template
      file: templates/assess-problem-template.md
    - name: assess-concept-template
      file: templates/assess-concept-template.md
    - name: assess-decision-template
      file: templates/assess-decision-template.md

tags: [assessment, discovery, ideas, decision]

schema_version: "1.0"
workflow:
  id: speckit
  name: From description to code
  version: 1.0.0
  author: specify
  description: Specify, plan, make tasks and implement, with a review after the spec and after the plan.

inputs:
  spec:
    type: string
    required: true
    prompt: What should be built?
  integration:
    type: string
    default: auto
  scope:
    type: string
    default: full
    enum: [full, backend-only, frontend-only]
  spec_verdict:
    type: string
    default: ""
    enum: ["", approve, reject]
  plan_verdict:
    type: string
    default: ""
    enum: ["", approve, reject]

steps:
  - id: specify
    command: speckit.specify
    integration: "{{ inputs.integration }}"
    input:
      args: "{{ inputs.spec }}"

  - id: review-spec
    type: gate
    message: Read the spec. Plan from it?
    options: [approve, reject]
    on_reject: abort
    verdict_input: spec_verdict

  - id: plan
    command: speckit.plan
    integration: "{{ inputs.integration }}"
    input:
      args: "{{ inputs.spec }}"

  - id: review-plan
    type: gate
    message: Read the plan. Make tasks from it, and build them?
    options: [approve, reject]
    on_reject: abort
    verdict_input: plan_verdict

  - id: tasks
    command: speckit.tasks
    integration: "{{ inputs.integration }}"
    input:
      args: "{{ inputs.spec }}"

  - id: implement
    command: speckit.implement
    integration: "{{ inputs.integration }}"
    input:
      args: "{{ inputs.spec }}"

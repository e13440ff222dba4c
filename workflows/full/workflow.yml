schema_version: "1.0"
workflow:
  id: full
  name: From description to reviewed code
  version: 1.0.0
  author: specify
  description: The whole way unattended. Specify, clarify, plan, tasks, lint, analyze and fix, a verified build, review and QA.

inputs:
  spec:
    type: string
    required: true
    prompt: What should be built?
  guidance:
    type: string
    default: ""
    prompt: The stack and constraints, for the plan.
  integration:
    type: string
    default: auto

steps:
  - id: needs-lifecycle
    type: shell
    run: |
      specify search --commands --json | grep -q '"speckit.lifecycle.qa"' ||
        { echo 'Review and QA come from an extension: run `specify extension add lifecycle`.' >&2; exit 1; }

  - id: specify
    command: speckit.specify
    integration: "{{ inputs.integration }}"
    input:
      args: "{{ inputs.spec }}"

  - id: clarify
    command: speckit.clarify
    integration: "{{ inputs.integration }}"
    input:
      args: >-
        Nobody is here to answer. Answer each question yourself with your recommendation, choosing the smaller
        scope in doubt, and end each logged answer with "(assumed)".

  - id: plan
    command: speckit.plan
    integration: "{{ inputs.integration }}"
    input:
      args: "{{ inputs.guidance | default('The choice of stack is left to you; prefer what the repository uses.') }}"

  - id: tasks
    command: speckit.tasks
    integration: "{{ inputs.integration }}"
    input:
      args: >-
        Each task goes to a fresh agent and is accepted on its Verify command alone. Include tests, in the
        same task as the code that they test.

  - id: feature
    type: shell
    run: specify script check-prerequisites --json --paths-only
    output_format: json

  - id: lint
    type: shell
    run: specify lint {{ steps.feature.output.data.FEATURE_DIR }}

  # Four analyses, with a fix after each of the first three.
  - id: settle
    type: do-while
    max_iterations: 4
    condition: "{{ steps.triage.output.data.next == 'fix' and steps.fixed.output.data.reason == '' }}"
    steps:
      - id: analyze
        command: speckit.analyze
        integration: "{{ inputs.integration }}"
        input:
          args: |
            A program reads the end of your report. For each CRITICAL or HIGH finding, write one line of the form
            `FINDING <key>: <the problem and its fix>`, where the key is a few lower-case words joined by hyphens.
            These keys were reported and worked on before: [{{ steps.triage.output.data.seen | default('') }}].
            Use one again if, and only if, that same problem is there now.
            The very last line is `ANALYSIS: DONE`.
      - id: triage
        type: shell
        output_format: json
        run: >-
          printf '%s\n' {{ steps.analyze.output.stdout }} | sh "$SPECKIT_WORKFLOW_DIR/triage.sh"
          {{ steps.triage.output.data.round | default(0) }} {{ steps.triage.output.data.seen | default('') }}
      - id: if-findings
        type: if
        condition: "{{ steps.triage.output.data.next == 'fix' }}"
        then:
          - id: fix
            type: prompt
            integration: "{{ inputs.integration }}"
            timeout: 1800
            prompt: |
              An analysis of the feature in {{ steps.feature.output.data.FEATURE_DIR }} is below. Resolve each line that
              starts with FINDING by the smallest edit to the documents in that folder. Write no code, keep existing
              ids, and leave the constitution alone. Run `specify lint` on the folder afterwards, and mend its errors.

              The spec's stories and its Input are the scope. If a finding can be resolved only by adding, dropping or
              changing what the user gets, leave that one as it is and say what has to be decided.

              End with the line `FIX: DONE`, or with `FIX: OUT OF SCOPE` if you left one for that reason.

              {{ steps.analyze.output.stdout }}
          - id: fixed
            type: shell
            output_format: json
            run: |
              case $(printf '%s\n' {{ steps.fix.output.stdout }} | tr -d '*`\r' | grep '^FIX:' | tail -n 1) in
                'FIX: DONE'*) reason= ;;
                'FIX: OUT OF SCOPE'*) reason="A fix would leave the scope of the spec." ;;
                *) reason="The agent did not say that it had made the fixes." ;;
              esac
              printf '{"reason": "%s"}' "$reason"

  - id: if-unsettled
    type: if
    condition: "{{ steps.triage.output.data.next != 'build' }}"
    then:
      - id: unsettled
        type: gate
        message: >-
          {{ steps.triage.output.data.reason }}{{ steps.fixed.output.data.reason | default('') }}
          The reports are in .specify/workflows/runs/{{ context.run_id }}/output/.
          Mend the documents, then approve to build.

  - id: lint-again
    type: shell
    run: specify lint {{ steps.feature.output.data.FEATURE_DIR }}

  - id: build
    type: shell
    show_output: true
    timeout: 604800
    run: |
      if [ {{ context.yolo }} = True ]; then set -- --yolo; fi
      specify build {{ steps.feature.output.data.FEATURE_DIR }} --integration {{ inputs.integration }} "$@"

  - id: review
    command: speckit.lifecycle.review
    integration: "{{ inputs.integration }}"

  - id: review-verdict
    type: shell
    run: sh "$SPECKIT_WORKFLOW_DIR/verdict.sh" {{ steps.feature.output.data.FEATURE_DIR }} reviews

  - id: qa
    command: speckit.lifecycle.qa
    integration: "{{ inputs.integration }}"

  - id: qa-verdict
    type: shell
    run: sh "$SPECKIT_WORKFLOW_DIR/verdict.sh" {{ steps.feature.output.data.FEATURE_DIR }} qa

  - id: if-partial
    type: if
    condition: "{{ steps.qa-verdict.output.stdout != 'ALL PASSED' }}"
    then:
      - id: partial
        type: gate
        message: QA could not confirm every scenario. Try the rest from its report yourself, then approve.

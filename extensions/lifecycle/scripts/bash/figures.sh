# shellcheck shell=bash disable=SC2154 # The other scripts set the paths, the base and the reports.
# The counts that a retrospective starts from.

# feature_log FORMAT ARGUMENT...: the feature's commits, newest first.
feature_log() {
  local range=HEAD
  commit_of HEAD >/dev/null || return 0
  # The base is the empty tree if the feature began with the repository.
  if commit_of "$base" >/dev/null; then range=$base..HEAD; fi
  git -c core.quotePath=false -c log.showSignature=false log --no-merges --relative --date=short \
    "--format=$1" "$range" "${@:2}"
}

count_lines() {
  awk 'END { print NR }'
}

git_figures() {
  local added removed path commit count files=0 all_added=0 all_removed=0
  measure_changes
  literal COMMITS "$(feature_log %h -- . | count_lines)"
  text FIRST_COMMIT_DATE "$(feature_log %ad -- . | sort | sed -n 1p)"
  text LAST_COMMIT_DATE "$(feature_log %ad -- . | sort | sed -n '$p')"
  literal SPEC_COMMITS "$(feature_log %h -- "$FEATURE_SPEC" 2>/dev/null | count_lines)"
  literal PLAN_COMMITS "$(feature_log %h -- "$IMPL_PLAN" 2>/dev/null | count_lines)"
  while IFS=$'\t' read -r -d '' added removed path; do
    files=$((files + 1)) all_added=$((all_added + ${added/-/0})) all_removed=$((all_removed + ${removed/-/0}))
  done < <(changed_files)
  literal FILES_CHANGED "$files"
  literal LINES_ADDED "$all_added"
  literal LINES_REMOVED "$all_removed"

  begin_list REWORKED
  while read -r count path; do
    row "$count commits: $path" "{\"path\":$(quoted "$path"),\"commits\":$count}"
  done < <(feature_log '' --name-only -- . "${not_code[@]}" | sort | uniq -c | sort -k1,1nr -k2 |
    awk 'NF > 1 && $1 > 1 && shown++ < 5')
  end_list

  begin_list RECENT_COMMITS
  while IFS= read -r commit; do
    row "$commit" "$(quoted "$commit")"
  done < <(feature_log '%h %ad %s' --max-count=50 -- .)
  end_list
}

figures() {
  local kind file verdict
  if in_git; then
    literal HAS_GIT true
    git_figures
  else
    literal HAS_GIT false
  fi
  begin_list REPORTS
  for kind in critique review qa ship; do
    find_reports "$kind"
    for file in "${reports[@]}"; do
      verdict=$(front_matter "$file" verdict)
      file=${file#"$REPO_ROOT"/}
      row "$file${verdict:+: $verdict}" "{\"kind\":\"$kind\",\"path\":$(quoted "$file"),\"verdict\":$(quoted "$verdict")}"
    done
  done
  end_list
}

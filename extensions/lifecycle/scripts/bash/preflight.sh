# shellcheck shell=bash disable=SC2154 # The other scripts set the paths, the branch and the reports.
# Whether the feature can ship. Tasks are left to `specify status`, which knows all their forms.

# check NAME RESULT STATE DETAIL. The result is ready, confirm or stop, and the worst one wins.
check() {
  [[ $2 == ready || $overall == stop ]] || overall=$2
  row "$2: $1: $4" "{\"check\":\"$1\",\"result\":\"$2\",\"state\":\"$3\",\"detail\":$(quoted "$4")}"
}

# check_report KIND BEST WORST
check_report() {
  local kind=$1 file latest='' verdict='' unfinished='' found code says
  find_reports "$kind"
  for file in "${reports[@]}"; do
    found=$(front_matter "$file" verdict)
    if [[ -n $found ]]; then latest=$file verdict=$found unfinished=''; else unfinished=$file; fi
  done
  says="${latest#"$REPO_ROOT"/} says $verdict"
  code=$(front_matter "$latest" code | tr A-F a-f)
  if [[ $verdict == "$3" ]]; then
    [[ -z $code || $code == "$fingerprint" ]] || says+=', and is out of date: the code has changed since'
    check "$kind" stop failed "$says"
  elif [[ -n $code && $code != "$fingerprint" ]]; then
    check "$kind" confirm out-of-date "$says, but is out of date: the code has changed since"
  elif [[ -n $unfinished ]]; then
    check "$kind" confirm unfinished "${unfinished#"$REPO_ROOT"/} has no verdict${latest:+; before it, $says}"
  elif [[ -z $latest ]]; then
    check "$kind" confirm missing "there is no report; run $(format_speckit_command "lifecycle.$kind")"
  elif [[ -z $code ]]; then
    check "$kind" confirm unknown-code "$says, but does not record which code it saw"
  elif [[ $verdict != "$2" ]]; then
    check "$kind" confirm reservations "$says"
  else
    check "$kind" ready passed "$says"
  fi
}

check_tree() {
  if commit_of MERGE_HEAD >/dev/null; then
    check tree stop merging 'a merge is not finished'
  elif has_uncommitted_code; then
    check tree stop uncommitted "code is not committed: $(code_diff "$(last_commit)" --name-only -- . "${not_code[@]}" |
      awk 'NR <= 10 { printf "%s%s", (NR > 1 ? ", " : ""), $0 } END { if (NR > 10) printf " and %d more", NR - 10 }')"
  else
    check tree ready clean 'all code is committed'
  fi
}

check_branch() {
  local ref behind
  if [[ -z $branch ]]; then
    check branch stop detached 'HEAD is on no branch'
  elif ! commit_of HEAD >/dev/null; then
    check branch stop empty "$branch has no commit"
  elif [[ -z $target ]]; then
    check branch confirm no-target 'found no branch to merge into; name it with --base'
  elif [[ $branch == "$target" ]]; then
    check branch confirm on-target "the work is on $target itself, so a push would publish it with no pull request"
  else
    # The remote's form comes last, and is the one that a pull request is merged into.
    ref=${target_refs[${#target_refs[@]} - 1]}
    behind=$(git rev-list --count "HEAD..$ref")
    if [[ $(git rev-list --count "$ref..HEAD") == 0 ]] && ! has_uncommitted_code; then
      check branch stop nothing-new "$branch has no commit that ${ref#refs/*/} lacks"
    elif ((behind)); then
      check branch confirm behind "$branch lacks $behind of the commits on ${ref#refs/*/}"
    else
      check branch ready current "$branch has all of ${ref#refs/*/}, as last fetched"
    fi
  fi
}

preflight() {
  local overall=ready fingerprint
  require_git
  take_snapshot
  find_target
  fingerprint=$(code_fingerprint)
  text BRANCH "$branch"
  text TARGET "$target"
  text REMOTE "$remote"
  begin_list CHECKS
  check_report review APPROVED 'CHANGES REQUIRED'
  check_report qa 'ALL PASSED' 'FAILURES FOUND'
  check_tree
  check_branch
  end_list
  text RESULT "$overall"
}

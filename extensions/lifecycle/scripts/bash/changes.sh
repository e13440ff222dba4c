# shellcheck shell=bash disable=SC2154 # lifecycle.sh sets the options and the feature's paths.
# What git knows: where the feature began, and how the code differs now. Changes nothing in .git.

export GIT_OPTIONAL_LOCKS=0

# Reports, ticks, the changelog and the agents' generated commands are written around a review,
# and must not put it out of date.
not_code=(
  ':(exclude)specs/' ':(exclude).specify/'
  ':(exclude,glob).*/**/speckit[.-]*' ':(exclude,glob).*/**/speckit-*/**'
  ':(exclude,icase)CHANGELOG.md' ':(exclude)CHANGELOG' ':(exclude,icase)CHANGES.md'
)

in_git() {
  [[ $HAS_GIT == true ]] || return 1
  git rev-parse --git-dir >/dev/null || fail "git cannot read the repository of $REPO_ROOT" 'see its message above'
}

require_git() {
  in_git || fail "$REPO_ROOT is not in a git repository, or git is not installed" \
    "'specify trace' lists the files that the feature's tasks name"
}

commit_of() {
  git rev-parse --quiet --verify "$1^{commit}" 2>/dev/null
}

# Stages the whole working tree in a throw-away index and object store. That makes new, staged
# and committed files alike, so the same code has the same fingerprint before and after a commit.
take_snapshot() {
  local index
  [[ $FEATURE_DIR != "$REPO_ROOT"/* ]] || not_code+=(":(exclude,literal)${FEATURE_DIR#"$REPO_ROOT"/}")
  scratch=$(mktemp -d "${TMPDIR:-/tmp}/lifecycle.XXXXXX") ||
    fail 'cannot make a temporary folder' 'set TMPDIR to a folder that you may write to'
  trap 'rm -rf "$scratch"' EXIT
  mkdir "$scratch/objects"
  objects=$(cd "$(git rev-parse --git-path objects)" && pwd)
  index=$(git rev-parse --git-path index)
  # git trusts a file's recorded time only if the index is newer, so the copy keeps its own.
  [[ ! -f $index ]] || cp -p "$index" "$scratch/index"
  snapshot_git add --all -- . 2>"$scratch/errors" ||
    fail "git cannot read the working tree: $(cat "$scratch/errors")" 'mend that file, or add it to .gitignore'
}

snapshot_git() {
  GIT_INDEX_FILE=$scratch/index GIT_OBJECT_DIRECTORY=$scratch/objects GIT_ALTERNATE_OBJECT_DIRECTORIES=$objects \
    git -c core.splitIndex=false -c core.safecrlf=false -c core.quotePath=false "$@"
}

code_fingerprint() {
  snapshot_git ls-files --stage -z -- . "${not_code[@]}" | git hash-object --stdin
}

# code_diff FROM ARGUMENT...
code_diff() {
  snapshot_git --no-pager diff --cached --relative --no-renames --no-color --no-ext-diff --no-textconv "$@"
}

# HEAD, or before the first commit the empty tree.
last_commit() {
  commit_of HEAD || git hash-object -t tree --stdin </dev/null
}

has_uncommitted_code() {
  ! code_diff "$(last_commit)" --quiet -- . "${not_code[@]}"
}

# Sets $branch, $remote, $target (the branch that the work is meant for) and $target_refs (its
# local and remote forms). Each may be empty.
find_target() {
  local name ref default
  branch=$(git symbolic-ref --quiet --short HEAD)
  remote=$(git config "branch.$branch.remote")
  [[ -n $remote && $remote != . ]] || remote=$(git remote | grep -x origin || git remote | sed -n 1p)
  default=$(git symbolic-ref --quiet "refs/remotes/$remote/HEAD" 2>/dev/null)
  target='' target_refs=()
  if [[ -n $given_base ]]; then set -- "${given_base#"$remote"/}"; else
    set -- "${default#"refs/remotes/$remote/"}" main master trunk develop
  fi
  for name in "$@"; do
    for ref in "refs/heads/$name" "refs/remotes/$remote/$name"; do
      if [[ $name != HEAD ]] && git show-ref --quiet --verify "$ref"; then target=$name target_refs+=("$ref"); fi
    done
    [[ -z $target ]] || return 0
  done
  [[ -z $given_base ]] || commit_of "$given_base" >/dev/null ||
    fail "--base names no branch or commit: $given_base" "see 'git branch --all', or fetch it first"
}

# Sets $base, which the feature's changes are measured from, and $base_reason. Needs a snapshot.
find_base() {
  local head first
  find_target
  head=$(last_commit)
  if [[ -n $given_base ]]; then
    base=$(git merge-base HEAD "$(commit_of "$given_base" || echo "${target_refs[0]}")") ||
      fail "$given_base has no history in common with HEAD" 'name another --base, or fetch the full history'
    base_reason="the last commit shared with $given_base"
    return
  fi
  if [[ -n $target && $target != "$branch" ]] && base=$(git merge-base HEAD "${target_refs[@]}" 2>/dev/null); then
    base_reason="the last commit shared with $target"
    if [[ $base != "$head" ]] || has_uncommitted_code; then return; fi
  fi
  # The work was done on the main branch itself, or is merged already.
  first=$(git --literal-pathspecs log --format=%H -- "$FEATURE_DIR" 2>/dev/null | sed -n '$p')
  if [[ -z $first ]]; then
    base=$head base_reason="the feature's folder is in no commit, so only uncommitted work is included"
  else
    base=$(commit_of "$first^" || git hash-object -t tree --stdin </dev/null)
    base_reason="just before the feature's folder was first committed, so other work since then is included"
  fi
}

measure_changes() {
  require_git
  take_snapshot
  find_base
  text BASE "$base"
  text BASE_REASON "$base_reason"
}

# A line of `added <tab> removed <tab> path` for each file, ended by a zero byte.
changed_files() {
  code_diff "$base" --numstat -z -- . "${not_code[@]}"
}

list_changes() {
  local added removed path
  measure_changes
  if has_uncommitted_code; then literal UNCOMMITTED true; else literal UNCOMMITTED false; fi
  begin_list FILES
  while IFS=$'\t' read -r -d '' added removed path; do
    # A binary file has no lines.
    row "+$added -$removed $path" "{\"path\":$(quoted "$path"),\"added\":${added/-/null},\"removed\":${removed/-/null}}"
  done < <(changed_files)
  end_list
}

print_diff() {
  local path patch only=()
  measure_changes
  for path in "$@"; do only+=(":(literal)$path"); done
  (($#)) || only=(. "${not_code[@]}")
  patch=$(code_diff "$base" -- "${only[@]}") || fail 'git cannot make the patch' 'give paths inside the project'
  if [[ $json == true ]]; then text DIFF "$patch"; else only_text "${patch:-No changes.}"; fi
}

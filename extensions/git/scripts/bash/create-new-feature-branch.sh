#!/usr/bin/env bash
# Makes the branch of a new feature, under a number that no other feature has.

# shellcheck source-path=SCRIPTDIR source=git-common.sh
source "$(dirname "${BASH_SOURCE[0]}")/git-common.sh" || exit 1

usage() {
  cat <<'HELP'
Usage: create-new-feature-branch.sh [options] DESCRIPTION...

Make a feature's branch at HEAD and switch to it. Writes no spec and never fetches.
GIT_BRANCH_NAME, if set, is the exact name of the branch.

  --json                     Print one JSON object
  --short-name NAME          Use this name; the description is then optional
  --number N                 Use this number, if it is free
  --timestamp                Use the date and time in place of a number
  --worktree, --no-worktree  Open the branch in a new worktree, or here, whatever the config says
  --allow-existing-branch    Switch to the branch if it exists
  --dry-run                  Print the result and change nothing
  -h, --help                 Show this help
HELP
}

# ---------------------------------------------------------------- The number

# The last segment of every branch, and every folder in specs/ on a branch or in a worktree.
names_in_use() {
  local refs line prefix
  printf '%s\n' specs/*/
  [[ $repository == true ]] || return 0
  refs=$(git for-each-ref --format='%(refname)' refs/heads refs/remotes)
  printf '%s\n' "$refs" "$base"
  # A partial clone would fetch the trees that it lacks, if any protocol were allowed.
  [[ -z $refs ]] || awk '{ print $0 ":./specs/" }' <<<"$refs" |
    GIT_ALLOW_PROTOCOL='' git show --ignore-missing --no-patch --format= --stdin 2>/dev/null | grep '^[0-9].*/$'
  prefix=$(git rev-parse --show-prefix)
  git worktree list --porcelain | while IFS= read -r line; do
    [[ $line != 'worktree '* ]] || printf '%s\n' "${line#worktree }/${prefix}specs"/*/
  done
}

# Sets $number to the wanted one if that is free, else to one past the highest.
choose_number() {
  local name used highest=0 taken=false
  while IFS= read -r name; do
    [[ $name =~ $FEATURE_NAME_PATTERN && ${BASH_REMATCH[1]} != *-* ]] || continue
    used=$((10#${BASH_REMATCH[1]}))
    ((used <= highest)) || highest=$used
    [[ $used != "$wanted" ]] || [[ $reuse == true && ${BASH_REMATCH[2]} == *"$slug"* ]] || taken=true
  done < <(names_in_use | awk '{ sub(/\/$/, ""); sub(/.*\//, "") } /^[0-9]/ && !seen[$0]++')
  number=$wanted
  [[ -n $wanted && $taken == false ]] || number=$((highest + 1))
  [[ $taken == false ]] || warn "number $wanted is taken, so this feature is number $number"
  printf -v number '%03d' "$number"
}

# ---------------------------------------------------------------- The name

# core_name ARGUMENT...: the folder that the core would make, so that both name a feature alike.
core_name() {
  local result
  result=$(SPECIFY_FEATURE_DIRECTORY='' SPECIFY_FEATURE='' \
    "$BASH" .specify/scripts/bash/create-new-feature.sh --dry-run "$@") || return 1
  sed -n 's/^BRANCH_NAME: //p' <<<"$result"
}

# Sets $slug and $number.
name_feature() {
  local numbering name options=(" $description")
  numbering=$(setting branch_numbering) || exit 1
  case $numbering in
    sequential | '') ;;
    timestamp) [[ -n $wanted ]] || timestamp=true ;;
    *) die "branch_numbering is '$numbering' in git-config.yml" 'use sequential or timestamp' ;;
  esac
  [[ -z $short_name ]] || options+=(--short-name "$short_name")
  [[ $timestamp == false ]] || options+=(--timestamp)
  name=$(core_name "${options[@]}") && [[ $name =~ $FEATURE_NAME_PATTERN ]] || exit 1
  number=${BASH_REMATCH[1]} slug=${BASH_REMATCH[2]}
  if [[ $wanted == *-* ]]; then
    number=$wanted
  elif [[ $timestamp == true && -n $wanted ]]; then
    warn 'ignoring --number, because of --timestamp'
  elif [[ $number != *-* || -n $wanted ]]; then
    choose_number
  fi
}

# Text as one segment of a branch's name, or the fallback if it has no letter or digit.
segment() {
  local name
  name=$(core_name --timestamp --short-name " $1" 2>/dev/null) || name=--$2
  printf '%s\n' "${name#*-*-}"
}

# Sets $template, with only {number} and {slug} left in it.
read_template() {
  local prefix
  template=$(setting branch_template) && prefix=$(setting branch_prefix) || exit 1
  [[ -n $template ]] || template=${prefix%/}${prefix:+/}'{number}-{slug}'
  [[ ${template##*/} == '{number}-'* && ${template%"${template##*/}"} != *'{slug}'* ]] ||
    die "cannot use the branch_template '$template' in git-config.yml" \
      'start its last segment with {number}-, and put {slug} after that'
  [[ $template != *'{author}'* ]] ||
    template=${template//\{author\}/$(segment "$(git config user.name 2>/dev/null)" "${USER:-unknown}")}
  [[ $template != *'{app}'* ]] || template=${template//\{app\}/$(segment "${REPO_ROOT##*/}" app)}
  prefix=${template//\{number\}/}
  [[ ${prefix//\{slug\}/} != *[{}]* ]] ||
    die "unknown token in the branch name '$template' from git-config.yml" 'use {author}, {app}, {number} and {slug}'
}

# Sets $branch. GitHub takes 244 bytes, so a longer name loses its last words.
fill_template() {
  local LC_ALL=C
  while branch=${template//\{number\}/$number} && branch=${branch//\{slug\}/$slug} && ((${#branch} > 244)); do
    [[ $slug == *-* ]] || die 'the name of the branch is longer than 244 bytes' 'give a shorter one with --short-name'
    slug=${slug%-*}
  done
}

# Sets $branch, $number and $slug.
name_branch() {
  branch=${GIT_BRANCH_NAME-}
  if [[ ${branch##*/} =~ $FEATURE_NAME_PATTERN ]]; then
    number=${BASH_REMATCH[1]}
    slug=$(segment "${BASH_REMATCH[2]}" feature)
  elif [[ -n $branch ]]; then
    [[ $short_name$description == *[![:space:]]* ]] || short_name=${branch##*/}
    name_feature
  else
    name_feature
    read_template
    # A second try at the same feature, whose spec was never started, stays on its branch.
    if [[ -z $wanted && ${base##*/} =~ $FEATURE_NAME_PATTERN && ${BASH_REMATCH[2]} == "$slug" &&
      ! -e specs/${base##*/} ]]; then
      branch=$base number=${BASH_REMATCH[1]}
    else
      fill_template
    fi
  fi
}

# ---------------------------------------------------------------- The branch

branch_exists() {
  git show-ref --quiet --verify "refs/heads/$branch" ||
    [[ -n $(git for-each-ref "refs/remotes/*/$branch") ]]
}

# Sets $status to what has to happen.
plan_branch() {
  if [[ $branch == -* || $branch == HEAD || $branch == @ ]] || ! git check-ref-format "refs/heads/$branch"; then
    die "'$branch' is not a valid name for a branch" 'check GIT_BRANCH_NAME, branch_template and branch_prefix'
  elif [[ $branch == "$base" ]]; then
    status=current
  elif ! branch_exists; then
    status=created
  elif [[ $reuse == true ]]; then
    status=switched
  else
    die "the branch $branch exists already" 'choose another name, or pass --allow-existing-branch'
  fi
}

# Sets $checkout, and $worktree to the project's root in it. All worktrees go into the main
# checkout, where an agent that is confined to its project can still write.
plan_worktree() {
  local home prefix
  git cat-file -e HEAD:./.specify/scripts/bash/common.sh 2>/dev/null ||
    die 'a worktree would lack .specify, which is not committed' 'commit it first, or pass --no-worktree'
  home=$(git worktree list --porcelain | sed -n '1s/^worktree //p')
  [[ -e $home/.git ]] || home=$(git rev-parse --show-toplevel)
  [[ ! -L $home/.worktrees ]] || die "will not write to $home/.worktrees, which is a link" 'remove it'
  checkout=$home/.worktrees/$number-$slug
  [[ ! -e $checkout && ! -L $checkout ]] || die "$checkout exists already" 'work there, or remove it'
  prefix=$(git rev-parse --show-prefix)
  worktree=$checkout${prefix:+/}${prefix%/}
  [[ -z $(git status --porcelain -- .) ]] || warn 'uncommitted changes stay here, and are not in the worktree'
}

open_branch() {
  local ignore=${checkout%/*}/.gitignore
  case $status:$checkout in
    created:) git checkout --quiet -b "$branch" ;;
    switched:) git checkout --quiet "$branch" -- ;;
    created:*) git worktree add --quiet -b "$branch" "$checkout" ;;
    switched:*) git worktree add --quiet "$checkout" "$branch" ;;
  esac >&2 || die "git could not open the branch $branch" 'mend what it reports above'
  [[ -z $checkout || -e $ignore || -L $ignore ]] || echo '*' >"$ignore"
  # The recorded feature outranks the branch, and would still be the previous one.
  [[ ! -d ${worktree:-.}/specs/$number-$slug ]] || _persist_feature_json "${worktree:-.}" "specs/$number-$slug"
}

# The commit hooks are installed switched off, which a config from before would not expect.
warn_of_idle_auto_commit() {
  grep -sqE '^[^#]*(default|enabled):[[:space:]]*true' .specify/extensions/git/git-config{,.local}.yml || return 0
  grep -s -A1 'command:.*speckit\.git\.commit' .specify/extensions.yml | grep -q 'enabled: true' ||
    warn "auto_commit is on, but its hooks are off: run 'specify hook enable speckit.git.commit'"
}

json=false dry_run=false reuse=false timestamp=false in_worktree='' short_name='' wanted='' description=''
while (($# > 0)); do
  case $1 in
    --json) json=true ;;
    --dry-run) dry_run=true ;;
    --allow-existing-branch) reuse=true ;;
    --timestamp) timestamp=true ;;
    --worktree) in_worktree=true ;;
    --no-worktree) in_worktree=false ;;
    --short-name | --number)
      [[ $# -gt 1 && $2 != --* ]] || die "$1 needs a value"
      if [[ $1 == --number ]]; then wanted=$2; else short_name=$2; fi
      shift
      ;;
    -h | --help) usage && exit ;;
    *) description+=" $1" ;;
  esac
  shift
done
if [[ $wanted =~ ^[0-9]{1,18}$ ]]; then
  wanted=$((10#$wanted))
elif [[ -n $wanted && ! $wanted =~ ^[0-9]{8}-[0-9]{6}$ ]]; then
  die "--number must be a whole number of at most 18 digits, not '$wanted'" 'leave it out to get the next free one'
fi

enter_project
repository=false base='' status=skipped checkout='' worktree=''
if in_repository; then repository=true base=$(checked_out_branch); fi
name_branch
if [[ $repository == true ]]; then
  plan_branch
  [[ -n $in_worktree ]] || in_worktree=$(setting worktree) || exit 1
  [[ $in_worktree != true || $status == current ]] || plan_worktree
  has_commit || [[ $status == current ]] || warn "the repository has no commit yet, so $branch takes the place of $base"
  [[ $dry_run == true ]] || open_branch || exit 1
  warn_of_idle_auto_commit
else
  warn 'the project is not in a git repository, so no branch is made'
fi
print_result "$json" "$dry_run" BRANCH_NAME "$branch" FEATURE_NUM "$number" SHORT_NAME "$slug" \
  STATUS "$status" BASE_BRANCH "$base" WORKTREE "$worktree"

#!/usr/bin/env bash
# Commits the project's changes at a hook's event, if the config asks for that.

here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source-path=SCRIPTDIR source=git-common.sh
source "$here/git-common.sh" || exit 1
# shellcheck source-path=SCRIPTDIR source=commit-changes.sh
source "$here/commit-changes.sh" || exit 1

usage() {
  cat <<'HELP'
Usage: auto-commit.sh EVENT [options]

Commit the project's changes if auto_commit is on for EVENT, such as after_plan. The event
"manual" always commits. Files that look like secrets are left out.

  --message-file FILE  Take the message from FILE, or from standard input if FILE is -
  --json               Print one JSON object
  --dry-run            Print the result and change nothing
  -h, --help           Show this help
HELP
}

finish() {
  report_commit "$json" "$dry_run" "$1" "$2"
  exit 0
}

# shellcheck disable=SC2317 # choose_changes calls it.
is_not_the_message() {
  [[ ! $1 -ef $message_file ]]
}

skip_unless_enabled() {
  local enabled
  [[ $event != manual ]] || return 0
  enabled=$(setting "auto_commit.$event.enabled") || exit 1
  [[ -n $enabled ]] || enabled=$(setting auto_commit.default) || exit 1
  [[ $enabled == true ]] || finish skipped "auto_commit is off for $event"
}

# A commit would conclude the user's merge, conflict markers and all, or be on no branch.
skip_unless_settled() {
  local name
  for name in MERGE_HEAD CHERRY_PICK_HEAD REVERT_HEAD rebase-merge rebase-apply; do
    [[ ! -e $(git rev-parse --git-path "$name") ]] || finish skipped 'a merge, rebase or the like is under way'
  done
  [[ -z $(git ls-files --unmerged :/) ]] || finish skipped 'there are unresolved conflicts'
  [[ -n $(checked_out_branch) ]] || finish skipped 'no branch is checked out'
}

choose_message() {
  local style
  [[ -z $message ]] || return 0
  style=$(setting commit_style) || exit 1
  case $style in
    fixed | '') ;;
    conventional)
      [[ $dry_run == false ]] || finish needs-message 'write a Conventional Commits message'
      die 'commit_style is conventional, and no message was given' 'pass one with --message-file'
      ;;
    *) die "commit_style is '$style' in git-config.yml" 'use fixed or conventional' ;;
  esac
  [[ $event != manual || $dry_run == false ]] || finish needs-message "write a message in the repository's style"
  message=$(setting "auto_commit.$event.message") || exit 1
  [[ -z $message ]] || return 0
  if [[ $event == manual ]]; then message='Save work'; else message="[Spec Kit] Save work ${event/_/ }"; fi
}

json=false dry_run=false event='' message='' message_file=''
while (($# > 0)); do
  case $1 in
    --json) json=true ;;
    --dry-run) dry_run=true ;;
    --message-file)
      (($# > 1)) || die "$1 needs a value"
      message_file=$2
      shift
      ;;
    -h | --help) usage && exit ;;
    -*) die "unknown option '$1'" 'see --help' ;;
    *)
      [[ -z $event ]] || die "unexpected argument '$1'" 'see --help'
      event=$1
      ;;
  esac
  shift
done
[[ $event =~ ^(manual|(before|after)_[a-z0-9_.-]+)$ ]] ||
  die "'$event' is not an event" 'name one such as after_plan, or manual'
if [[ -n $message_file ]]; then
  message=$(cat -- "$message_file")
  [[ $message == *[![:space:]]* ]] || die "no message in $message_file" 'write the commit message there'
  [[ $message_file == /* ]] || message_file=$PWD/$message_file
fi

enter_project
skip_unless_enabled
in_repository || finish skipped 'the project is not in a git repository'
skip_unless_settled
choose_changes is_not_the_message
((${#CHOSEN[@]} > 0)) || finish skipped 'there is nothing to commit'
[[ $dry_run == false ]] || printf 'would commit %s\n' "${CHOSEN[@]}" >&2
choose_message
[[ $dry_run == true ]] || commit_chosen "$message"
finish committed "${message%%$'\n'*}"

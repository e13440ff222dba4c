#!/usr/bin/env bash
# Gives a project a repository and a first commit, unless the user has begun either.

here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source-path=SCRIPTDIR source=git-common.sh
source "$here/git-common.sh" || exit 1
# shellcheck source-path=SCRIPTDIR source=commit-changes.sh
source "$here/commit-changes.sh" || exit 1

usage() {
  cat <<'HELP'
Usage: initialize-repo.sh [options]

Make a git repository if there is none, and a first commit of .specify/, specs/, .gitignore
and the agents' commands. A repository that is in use is left alone.

  --json      Print one JSON object
  --dry-run   Print the result and change nothing
  -h, --help  Show this help
HELP
}

skip() {
  report_commit "$json" "$dry_run" skipped "$1"
  exit 0
}

# A hook runs this unasked, so it takes no file of the user's own: no list of patterns
# recognises every secret.
is_scaffolding() {
  case /$1 in
    /.specify/* | /specs/* | /.gitignore | /.*/speckit[.-]*) ;;
    *) return 1 ;;
  esac
}

skip_repository_in_use() {
  [[ -z $(git rev-parse --show-prefix) ]] || skip 'the project is part of a larger repository'
  [[ -z $(git rev-list --all --max-count=1) ]] || skip 'the repository has commits already'
  [[ -z $(git remote) ]] || skip 'the repository has a remote, whose history a first commit might not fit'
  [[ -z $(git ls-files) ]] || skip 'files are staged for a first commit of your own'
}

json=false dry_run=false
for argument in "$@"; do
  case $argument in
    --json) json=true ;;
    --dry-run) dry_run=true ;;
    -h | --help) usage && exit ;;
    *) die "unknown option '$argument'" 'see --help' ;;
  esac
done

enter_project
command -v git >/dev/null || skip 'git is not installed'
message=$(setting init_commit_message) || exit 1
if in_repository; then
  skip_repository_in_use
elif [[ $dry_run == true ]]; then
  report_commit "$json" true committed 'a new repository and its first commit'
  exit 0
else
  git init --quiet || die "cannot make a repository in $REPO_ROOT"
fi

choose_changes is_scaffolding
((${#CHOSEN[@]} > 0)) || skip 'git ignores all of the files of the first commit'
[[ $dry_run == true ]] || commit_chosen "${message:-Initial commit}"
report_commit "$json" "$dry_run" committed \
  "files in the first commit: ${#CHOSEN[@]}; your own files, left untracked: ${#PASSED_OVER[@]}"

#!/usr/bin/env bash
# Commits the project's changes, except for files that look like secrets. Source it.

_token_pattern='-----BEGIN [A-Z ]*PRIVATE KEY|(AKIA|ASIA)[0-9A-Z]{16}|gh[pousr]_[A-Za-z0-9]{36}'
_token_pattern+='|(github_pat_|glpat-|xox[abprs]-|sk-ant-|sk-proj-|[rs]k_live_)[A-Za-z0-9_-]{20}|AIza[A-Za-z0-9_-]{35}'
_setting_pattern="^[^#]*(token|secret|password|api_?key)[\"']?:[[:space:]]*[\"']?[^[:space:]\"'\$<#]{8}"

_has_secret_name() {
  case /$1 in
    *.example | *.sample | *.template | *.dist) return 1 ;;
    *.env | */.env.* | */.envrc | */.netrc | */.npmrc | */.pypirc | */.pgpass | */.git-credentials) ;;
    *.pem | *.key | *.p12 | *.pfx | *.jks | *.keystore | *.kdbx | *.tfstate | *.tfstate.backup | *.tfvars) ;;
    */id_rsa | */id_dsa | */id_ecdsa | */id_ed25519 | */credentials | */credentials.json | */.credentials.json) ;;
    */secrets.json | */secrets.yml | */secrets.yaml | */secrets.toml | */auth.json | */settings.local.json) ;;
    *) return 1 ;;
  esac
}

# The files among the arguments that hold a key or token, one a line.
_files_with_secrets() {
  local path
  for path in "$@"; do
    [[ ! -f $path || -L $path ]] || printf './%s\0' "$path"
  done | xargs -0 grep -lE -e "$_token_pattern" /dev/null
  grep -liE -e "$_setting_pattern" ./.specify/extensions/*/*-config.yml 2>/dev/null
}

# Staged, changed and new files below the working folder, each ended by a NUL.
_changed_paths() {
  {
    git diff --cached --name-only --no-renames --relative -z
    git diff --name-only --no-renames --relative --ignore-submodules=dirty -z
    git ls-files --others --exclude-standard -z
  } | LC_ALL=C sort -zu
}

# choose_changes FILTER: sets CHOSEN to the changed paths to commit, PASSED_OVER to those that
# the function FILTER refuses, and LEFT_OUT to those that are not safe.
choose_changes() {
  local path paths=() secrets lf=$'\n'
  CHOSEN=() PASSED_OVER=() LEFT_OUT=()
  while IFS= read -r -d '' path; do
    if "$1" "$path"; then paths+=("$path"); else PASSED_OVER+=("$path"); fi
  done < <(_changed_paths)
  ((${#paths[@]} > 0)) || return 0
  secrets=$lf$(_files_with_secrets "${paths[@]}")$lf
  for path in "${paths[@]}"; do
    if [[ $path == */ ]]; then
      warn "left out $path, which is a repository of its own"
      LEFT_OUT+=("$path")
    elif [[ -e $path ]] && { _has_secret_name "$path" || [[ $secrets == *"$lf./$path$lf"* ]]; }; then
      warn "left out $path, which may hold a secret: have git ignore it, or commit it yourself"
      LEFT_OUT+=("$path")
    else
      CHOSEN+=("$path")
    fi
  done
}

# _unstage PATH...: sets their entries to those of HEAD.
_unstage() {
  (($# > 0)) || return 0
  printf '%s\0' "$@" | git --literal-pathspecs reset --quiet --pathspec-from-file=- --pathspec-file-nul
}

# Makes the index differ from HEAD in the CHOSEN paths alone.
_stage_chosen() {
  # An ignored file that the user has stopped tracking must not be added again.
  git diff --cached --name-only --no-renames --relative --diff-filter=D -z |
    git check-ignore --stdin -z >"$GIT_INDEX_FILE.untracked"
  printf '%s\0' "${CHOSEN[@]}" | git update-index --add --remove --replace -z --stdin &&
    git update-index --force-remove -z --stdin <"$GIT_INDEX_FILE.untracked" &&
    _unstage ${PASSED_OVER[@]+"${PASSED_OVER[@]}"} ${LEFT_OUT[@]+"${LEFT_OUT[@]}"} || return 1
  # The project may be one folder of a larger repository.
  [[ -z $(git rev-parse --show-prefix) ]] || git reset --quiet -- :/ ':(exclude).'
}

# commit_chosen MESSAGE. It works on a copy of the index, so that a commit that a hook
# refuses leaves what the user has staged as it was.
commit_chosen() {
  local index copy status=0
  git var GIT_AUTHOR_IDENT >/dev/null 2>&1 ||
    die 'git does not know who you are, so nothing was committed' \
      "set user.name and user.email with 'git config', and run this again"
  index=$(git rev-parse --absolute-git-dir)/index
  copy=$index.specify.$$
  (
    [[ ! -f $index ]] || cp -p "$index" "$copy" || exit 1
    export GIT_INDEX_FILE=$copy
    _stage_chosen && git commit --quiet --file=- <<<"$1" >&2
  ) || status=$?
  rm -f "$copy" "$copy.untracked"
  ((status == 0)) || die 'git did not make the commit; your files and index are as they were' 'mend what it reports above'
  _unstage "${CHOSEN[@]}" || die 'the commit was made, but the index is behind it' "run 'git reset'"
}

# report_commit JSON DRY_RUN STATUS DETAIL
report_commit() {
  local commit='' left_out='' path
  [[ $3 != committed || $2 == true ]] || commit=$(git rev-parse --short HEAD)
  for path in ${LEFT_OUT[@]+"${LEFT_OUT[@]}"}; do left_out+=${left_out:+, }$path; done
  print_result "$1" "$2" STATUS "$3" DETAIL "$4" COMMIT "$commit" LEFT_OUT "$left_out"
}

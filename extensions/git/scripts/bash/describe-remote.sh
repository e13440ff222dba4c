#!/usr/bin/env bash
# Tells where the repository is hosted, without the credentials that its URL may hold.

# shellcheck source-path=SCRIPTDIR source=git-common.sh
source "$(dirname "${BASH_SOURCE[0]}")/git-common.sh" || exit 1

usage() {
  cat <<'HELP'
Usage: describe-remote.sh [REMOTE] [--json]

Print the URL, host, owner and repository of REMOTE: by default origin, or else the first
remote. The values are empty if there is none. Uses no network.
HELP
}

json=false remote='' url='' host='' path='' github=false
for argument in "$@"; do
  case $argument in
    --json) json=true ;;
    -h | --help) usage && exit ;;
    -*) die "unknown option '$argument'" 'see --help' ;;
    *) remote=$argument ;;
  esac
done

enter_project
if in_repository; then
  [[ -n $remote ]] || remote=$(git remote | grep -x origin || git remote | head -n 1)
  [[ -z $remote ]] || url=$(git remote get-url "$remote" 2>/dev/null) ||
    die "there is no remote named '$remote'" "'git remote' lists them"
fi

with_scheme='^([a-z+]+://)([^/]*@)?([^/:]+)(:[0-9]+)?/([^?#]*)' like_scp='^([^/]*@)?([^/:]{2,}):([^/].*)$'
if [[ $url =~ $with_scheme ]]; then
  host=${BASH_REMATCH[3]} path=${BASH_REMATCH[5]}
  url=${BASH_REMATCH[1]}$host${BASH_REMATCH[4]}/$path
elif [[ $url == *://*@* ]]; then
  url=${url%%://*}://${url##*@}
elif [[ $url =~ $like_scp ]]; then
  host=${BASH_REMATCH[2]} path=${BASH_REMATCH[3]}
fi
path=${path%/}
path=${path%.git}
owner=${path%"${path##*/}"}
case $(tr '[:upper:]' '[:lower:]' <<<"$host") in
  github.com | ssh.github.com) github=true ;;
esac
print_result "$json" false REMOTE "$remote" URL "$url" HOST "$host" OWNER "${owner%/}" \
  REPOSITORY "${path##*/}" IS_GITHUB "$github"

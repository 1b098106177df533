# For scripts that work outside the checkout, as a newcomer would. It leaves them in a temporary folder with a clone of
# the last commit, and gives Maven a local repository there that has the user's downloads but nothing of csp.
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export CSP_CACHE="$work/cache"

fail() { echo "$0: $1" >&2; exit 1; }
expect() { grep -F -- "$1" >/dev/null || fail "the output has no '$1'"; }

options=
# shellcheck disable=SC2086 # There may be several options.
mvn() { command mvn -B -q -Dmaven.repo.local="$work/repository" $options "$@"; }

link_downloads() {
  for group in "$HOME"/.m2/repository/*; do
    [ "$(basename "$group")" = dev ] || ln -s "$group" "$1/"
  done
}

mkdir repository
link_downloads repository
git clone -q "file://$checkout" clone

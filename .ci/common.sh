# Sourced by each check: strict mode, the clone's root, and a scratch folder to work in.
set -euo pipefail
root=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jar=$root/lib/target/fairdecide-all.jar
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$scratch"' EXIT
cd "$scratch"

# expect WHAT PATTERN FILE: fails the check unless the file matches.
expect() {
  if ! grep -Eq -- "$2" "$3"; then
    echo "FAILED: $1: no match for $2 in:" >&2
    head -c 3000 "$3" >&2
    exit 1
  fi
  echo "ok: $1"
}

# draw PAGE: prints the page's DOM once its scripts have run, with no host name resolving.
draw() {
  local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync "--user-data-dir=$(mktemp -d "$scratch/browser.XXXXXX")"
    "--host-resolver-rules=MAP * ~NOTFOUND" --virtual-time-budget=20000 --dump-dom)
  if [[ $(id -u) -eq 0 ]]; then flags+=(--no-sandbox); fi
  chromium "${flags[@]}" "file://$(realpath "$1")" 2>/dev/null
}

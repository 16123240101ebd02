#!/usr/bin/env bash
# Installs the package as users do, into empty folders outside the checkout, and uses it there.
# The install from git sees only what is committed.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

check_install() {
  local label=$1 source=$2
  mkdir "$scratch/$label"
  cd "$scratch/$label"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund "$source"
  cp "$checkout/test/package/use-installed.mjs" "$checkout/test/package/serve-installed.mjs" .
  node use-installed.mjs
  node serve-installed.mjs
  echo "Installed from $label: the command and the library both solve with threads, and the app is served."
}

cd "$checkout"
npm pack --loglevel warn --pack-destination "$scratch"
check_install tarball "$scratch"/linewright-*.tgz
check_install git "git+file://$checkout"

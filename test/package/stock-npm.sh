#!/usr/bin/env bash
# Follows the README in a fresh clone of the last commit, as a user with no Python and no compiler would, and then
# installs the command from `npm pack`. It needs the npm registry.
# Usage: stock-npm.sh [NPM_VERSION [NODE_VERSION]]. The defaults are Node 20 and the npm that comes with it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

echo '{ "allowScripts": { "node": true } }' >package.json
npm install --no-audit --no-fund "npm@${1:-10.8}" "node@${2:-20}"
mkdir path
ln -s "$scratch"/node_modules/.bin/{node,npm} "$(command -v sh)" path/
as_user() { env -u PYTHON PATH="$scratch/path" "$@"; }
echo "Trying npm $(as_user npm --version) on Node $(as_user node --version)."

git clone --quiet "$root" clone
cd clone
as_user npm run sample
git diff --exit-code

as_user npm pack --loglevel=warn --pack-destination "$scratch"
as_user npm install --global --prefix "$scratch/global" "$scratch"/*.tgz
as_user "$scratch/global/bin/carhire" reconcile samples/month --road PVRR --month 2026-03 \
  --out out/packed --ledger out/packed/sample.carhire >/dev/null
cmp out/sample/payables.csv out/packed/payables.csv

#!/usr/bin/env bash
# Versions and publishes the committed tree to a registry on this machine, then installs the command from it.
set -euo pipefail

root=$(git rev-parse --show-toplevel)
work=$(mktemp -d)
port=${DISCGEOM_REGISTRY_PORT:-4873}
registry="http://127.0.0.1:$port/"
trap 'kill "${server:-}" 2>/dev/null || true; rm -rf "$work"' EXIT

git clone --quiet "$root" "$work/clone"
npm install --prefix "$work/tools" --silent verdaccio@6.8.0 "$(node -p "require('$root/package.json').packageManager")"
export PATH="$work/tools/node_modules/.bin:$PATH"

cat >"$work/verdaccio.yaml" <<YAML
storage: $work/storage
web: { enable: false }
uplinks: {}
packages:
  "@discgeom/*": { access: \$all, publish: \$all }
log: { type: stdout, level: error }
YAML
verdaccio --config "$work/verdaccio.yaml" --listen "127.0.0.1:$port" &
server=$!
curl --silent --fail --retry 30 --retry-delay 1 --retry-connrefused --output /dev/null "$registry-/ping"
printf '%s\n' "@discgeom:registry=$registry" "//127.0.0.1:$port/:_authToken=rehearsal" >"$work/npmrc"

cd "$work/clone"
pnpm install --frozen-lockfile
pnpm exec changeset version
pnpm run build
GITHUB_SERVER_URL=https://example.com GITHUB_REPOSITORY=owner/discgeom node scripts/set-repository.mjs
# With no other settings or credentials in reach, nothing can go to a real registry.
npm_config_userconfig="$work/npmrc" npm_config_registry="$registry" node_modules/.bin/changeset publish --no-git-tag

mkdir "$work/user"
cd "$work/user"
cp "$work/npmrc" .npmrc
echo '{}' >package.json
npm install @discgeom/cli
node_modules/.bin/hausdorff --version
node_modules/.bin/hausdorff "$work/clone/examples/p.csv" "$work/clone/examples/q.csv"

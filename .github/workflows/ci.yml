name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run
      - name: A change to a published package carries a changeset
        if: github.event_name == 'pull_request' && github.head_ref != 'changeset-release/main'
        run: node_modules/.bin/changeset status --since=origin/main

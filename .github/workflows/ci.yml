name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # The runner already has Git, a browser and a compiler.
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq neovim
      - uses: actions/cache@v4
        with:
          path: ~/.cache/stet
          key: editors-${{ runner.os }}-${{ hashFiles('scripts/vscode/installServerBuild.ts') }}
      - run: npm test

  sentence:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: mamba-org/setup-micromamba@v2
      - run: npm ci --no-audit --no-fund && npm run build
      - run: .ci/sentence

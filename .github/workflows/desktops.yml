name: Windows and macOS

on:
  push:
    branches: ["**"]
  pull_request:

permissions:
  contents: read

jobs:
  desktops:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm run build
      - run: npm test
      - run: npm run test:browser
      - run: npm run test:release

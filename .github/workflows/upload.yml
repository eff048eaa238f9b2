# A hosted runner's address changes from run to run. docs/release.md says what to do about WeChat's IP allow-list.
name: Upload

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+*"]

permissions:
  contents: read

concurrency: upload

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  upload:
    needs: checks
    runs-on: ${{ vars.WX_RUNNER || 'ubuntu-24.04' }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The command reads the tag itself, so it never passes through a shell.
      - run: npm run upload
        env:
          WX_APPID: ${{ secrets.WX_APPID }}
          WX_PRIVATE_KEY: ${{ secrets.WX_PRIVATE_KEY }}
      - uses: actions/upload-artifact@v7
        with:
          name: source-maps
          path: .generated/maps/release
          include-hidden-files: true

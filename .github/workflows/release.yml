# Builds everything for a version's tag, attaches it to a draft release, and publishes the page.
name: release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
defaults:
  run:
    shell: bash

jobs:
  native:
    strategy:
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with: { python-version: "3.12" }
      - run: .ci/dist program
      - run: .ci/dist wheel
      - uses: actions/upload-artifact@v7
        with: { name: "dist-${{ matrix.os }}", path: target/dist }

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: rustup target add wasm32-unknown-unknown
      - run: .ci/dist web
      - uses: actions/upload-artifact@v7
        with: { name: dist-page, path: target/dist }
      - run: cp target/dist/regret-explorer.html target/dist/index.html
      - uses: actions/upload-pages-artifact@v5
        with: { path: target/dist }

  release:
    needs: [native, page]
    runs-on: ubuntu-latest
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v8
        with: { pattern: dist-*, merge-multiple: true, path: dist }
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --repo "$GITHUB_REPOSITORY"
        env: { GH_TOKEN: "${{ github.token }}" }

  # This is a job of its own because its environment refuses tags until the repository allows them. The release must
  # not depend on that setting.
  publish-page:
    needs: page
    runs-on: ubuntu-latest
    environment: github-pages
    permissions: { pages: write, id-token: write }
    steps:
      - uses: actions/deploy-pages@v5

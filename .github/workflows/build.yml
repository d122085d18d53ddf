name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Check the pages' scripts and styles
        run: .ci/check-pages
      - name: Tab through the dialogs in KNIME's form renderers
        run: .ci/check-dialogs
      - name: Build, and test in the KNIME of its update site
        run: ./mvnw --batch-mode --no-transfer-progress -Plint,knime-update-site verify
      - name: Gather the downloads
        run: |
          mkdir downloads
          cp update-site/target/concave-fusion-update-site-*.zip cli/target/concave-fusion-cli-*.zip downloads
          for template in test-workflows/target/*.knwf; do
            name=$(basename "$template")
            cp "$template" "downloads/${name// /-}"
          done
      - uses: actions/upload-artifact@v4
        with:
          name: downloads
          path: downloads
          if-no-files-found: error
      - name: Keep KNIME's output
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: knime-logs
          path: plugin/nodes-tests/target/runs/**/*.log

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: downloads
      - name: Check that the tag names the version that was built
        run: ls "concave-fusion-update-site-${GITHUB_REF_NAME#v}.zip"
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" ./* --verify-tag --generate-notes --title "Concave Fusion ${GITHUB_REF_NAME#v}"

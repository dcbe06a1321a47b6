name: Tests

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 5 * * 1" # weekly, to hear of a new release that breaks a lesson

permissions:
  contents: read

jobs:
  tests:
    name: ${{ matrix.versions }} dependencies
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { versions: pinned, python: "3.11" }
          - { versions: newest, python: "3.x" }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - name: Drop the pins
        if: matrix.versions == 'newest'
        run: ": > constraints.txt"
      - run: bash .ci/run

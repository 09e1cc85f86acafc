# Builds and tests on each system, with real MATLAB and current R. It has been checked against the schema, and not run.
name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  suites:
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$PWD"
      - run: rustup component add clippy rustfmt
      - name: Every suite, but for the tests that need the recordings
        run: tests/run.sh --install

  rust-and-cpp:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - run: rustup update stable --no-self-update
      - run: cargo test --locked
      - name: Install with CMake
        run: |
          cmake -B build
          cmake --build build --config Release
          cmake --install build --config Release --prefix "$PWD/build/prefix"
      - name: The main job, shared and static
        run: |
          export PATH="$PWD/build/prefix/bin:$PATH"
          for static in OFF ON; do
            folder=$PWD/build/app-$static
            cmake -S tests/install/cmake_app -B "$folder" -DCMAKE_PREFIX_PATH="$PWD/build/prefix" \
              -DVARGC_STATIC=$static -DCMAKE_RUNTIME_OUTPUT_DIRECTORY_RELEASE="$folder" -DCMAKE_BUILD_TYPE=Release
            cmake --build "$folder" --config Release
            "$folder/app"
          done

  matlab:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, release: latest }
          - { os: ubuntu-24.04, release: R2021a }
          - { os: macos-latest, release: latest }
          - { os: windows-latest, release: latest }
          - { os: windows-latest, release: latest, mingw: true }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - run: rustup update stable --no-self-update
      - uses: matlab-actions/setup-matlab@v3
        with:
          release: ${{ matrix.release }}
      - if: matrix.mingw
        run: |
          rustup target add x86_64-pc-windows-gnu
          echo 'MW_MINGW64_LOC=C:\mingw64' >>"$GITHUB_ENV"
      - if: matrix.mingw
        uses: matlab-actions/run-command@v3
        with:
          command: mex(['-setup:', fullfile(matlabroot, 'bin', 'win64', 'mexopts', 'mingw64.xml')], 'C')
      - uses: matlab-actions/run-command@v3
        with:
          command: addpath('bindings/matlab', 'bindings/matlab/tests'); vargc_build(); main_job(); run_tests()
      - name: The drop-in for MVGC
        uses: matlab-actions/run-command@v3
        with:
          command: addpath('bindings/matlab', 'bindings/matlab/tests/mvgc'); assert(run_mvgc_tests() == 0)

  r:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - run: rustup update stable --no-self-update
      - if: runner.os == 'Windows'
        run: rustup target add x86_64-pc-windows-gnu
      - uses: r-lib/actions/setup-pandoc@v2
      - uses: r-lib/actions/setup-r@v2
        with:
          r-version: release
          use-public-rspm: true
      - uses: r-lib/actions/setup-r-dependencies@v2
        with:
          working-directory: bindings/r
          extra-packages: any::rcmdcheck
      - uses: r-lib/actions/check-r-package@v2
        with:
          working-directory: bindings/r
          args: c("--no-manual")

  python:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.10", "3.x"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - run: rustup update stable --no-self-update
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: |
          python -m pip install build pytest numpy pandas xarray matplotlib
          python -m build --wheel
          python -m pip install dist/*.whl
          python -m pytest bindings/python/tests -k 'not peers'
      - if: matrix.python == '3.10'
        uses: actions/upload-artifact@v7
        with:
          name: wheel-${{ matrix.os }}
          path: dist/*.whl

  archives:
    if: startsWith(github.ref, 'refs/tags/') || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends octave zip r-base-dev r-cran-knitr r-cran-rmarkdown pandoc
          rustup update stable --no-self-update
          rustup target add aarch64-unknown-linux-gnu x86_64-pc-windows-{gnu,msvc} {x86_64,aarch64}-apple-darwin
      - uses: actions/setup-python@v6
        with:
          python-version: "3.x"
      - run: python -m pip install build
      - run: release/archives.sh dist
      - uses: actions/upload-artifact@v7
        with:
          name: archives
          path: dist

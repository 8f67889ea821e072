version: "2"

run:
  timeout: 8m
  allow-parallel-runners: true

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - lll
    - misspell
    - nilerr
    - unconvert
    - unparam
  settings:
    # Imports go one way: cmd → host → builtins → core.
    depguard:
      rules:
        core:
          files: ["${config-path}/core/**"]
          deny:
            - { pkg: pstt-script/builtins, desc: core is below builtins }
            - { pkg: pstt-script/host, desc: core is below host }
            - { pkg: go.starlark.net, desc: core knows nothing of Starlark }
        builtins:
          files: ["${config-path}/builtins/**"]
          deny:
            - { pkg: pstt-script/host, desc: builtins is below host }
        # Inside builtins they go builtins → study → solve → lang → guard → env → bind.
        bind:
          files:
            - "${config-path}/builtins/internal/bind/**"
          deny:
            - { pkg: pstt-script/builtins/internal/env, desc: bind is below env }
            - { pkg: pstt-script/builtins/internal/guard, desc: bind is below guard }
            - { pkg: pstt-script/builtins/internal/lang, desc: bind is below lang }
            - { pkg: pstt-script/builtins/internal/solve, desc: bind is below solve }
        env:
          files:
            - "${config-path}/builtins/internal/env/**"
          deny:
            - { pkg: pstt-script/builtins/internal/guard, desc: env is below guard }
            - { pkg: pstt-script/builtins/internal/lang, desc: env is below lang }
            - { pkg: pstt-script/builtins/internal/solve, desc: env is below solve }
        guard:
          files:
            - "${config-path}/builtins/internal/guard/**"
          deny:
            - { pkg: pstt-script/builtins/internal/lang, desc: guard is below lang }
            - { pkg: pstt-script/builtins/internal/solve, desc: guard is below solve }
        lang:
          files:
            - "${config-path}/builtins/internal/lang/**"
          deny:
            - { pkg: pstt-script/builtins/internal/solve, desc: lang is below solve }
        hashed:
          files:
            - "${config-path}/builtins/internal/**"
            - "!${config-path}/builtins/internal/study/**"
            - "!${config-path}/builtins/internal/report/**"
            - "!${config-path}/builtins/internal/chart/**"
          deny:
            - { pkg: pstt-script/builtins/internal/study, desc: study is no part of the fingerprint of a run }
            - { pkg: pstt-script/builtins/internal/report, desc: report is no part of the fingerprint of a run }
            - { pkg: pstt-script/builtins/internal/chart, desc: chart is no part of the fingerprint of a run }
        plain:
          files:
            - "${config-path}/builtins/internal/chart/**"
            - "${config-path}/builtins/internal/report/**"
            - "${config-path}/builtins/internal/series/**"
            - "${config-path}/builtins/internal/sheet/**"
            - "${config-path}/builtins/internal/stats/**"
          deny:
            - { pkg: pstt-script/builtins/internal/bind, desc: this package declares no builtins }
            - { pkg: pstt-script/builtins/internal/env, desc: this package declares no builtins }
            - { pkg: pstt-script/builtins/internal/guard, desc: this package declares no builtins }
            - { pkg: pstt-script/builtins/internal/lang, desc: this package declares no builtins }
            - { pkg: pstt-script/builtins/internal/solve, desc: this package declares no builtins }
            - { pkg: pstt-script/builtins/internal/study, desc: this package declares no builtins }
        cmd:
          files: ["!${config-path}/cmd/**"]
          deny:
            - { pkg: pstt-script/cmd, desc: cmd is at the top }
        scripts:
          files: ["${config-path}/core/**", "${config-path}/builtins/**"]
          deny:
            - { pkg: pstt-script/scripts, desc: the scripts are built on the builtins }
        testdata:
          files: ["!$test", "!${config-path}/testdata/**"]
          deny:
            - { pkg: pstt-script/testdata, desc: only tests import testdata }
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    gocritic:
      disable-all: true
      # The header of an if or a switch may declare a variable, and may not hide an action.
      enabled-checks: [initClause]
    lll:
      line-length: 120
      tab-width: 1
    misspell:
      locale: UK
      # The command has this name.
      ignore-rules: [analyze]
      # Identifiers and strings follow the spelling of libraries and formats.
      mode: restricted
  exclusions:
    rules:
      # A file that was written is closed in line, where the error must be checked.
      - linters: [errcheck]
        source: '^\s*defer [\w.]+\.Close\(\)'
      # A string literal of 100 columns or more may stay whole, so that a search finds it.
      - linters: [lll]
        source: '^\s*(\w+:\s+)?("([^"\\]|\\.){100,}"|`[^`]{100,}`?)( \+|,|\))?$'

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

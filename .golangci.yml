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

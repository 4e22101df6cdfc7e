# Both read [tool.atdlgen]. They always run, as a deleted file can make a package stale too.
- id: atdlgen
  name: atdlgen
  description: Generate the order classes again.
  entry: atdlgen
  language: python
  pass_filenames: false
  always_run: true
- id: atdlgen-check
  name: atdlgen --check
  description: Fail if the generated order classes are stale.
  entry: atdlgen --check
  language: python
  pass_filenames: false
  always_run: true

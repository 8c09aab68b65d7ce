- id: lintpipe
  name: lintpipe
  description: Runs the linters of lintpipe's config on the files of a commit.
  entry: lintpipe --run
  language: node
  # One process gets all the files, so that a type checker runs once.
  require_serial: true
  # pre-commit names no deleted file, yet a deletion can break other files.
  always_run: true

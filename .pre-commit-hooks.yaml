- id: si-lint
  name: si-lint
  description: Check physical units
  entry: si-lint check
  language: python
  # An edit can break an unchanged importer, so the hook checks the whole project; the cache keeps
  # that quick. It also runs when the settings change, and when a commit only deletes files.
  pass_filenames: false
  always_run: true
  require_serial: true

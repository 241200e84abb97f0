- id: si-lint
  name: si-lint
  description: Check physical units
  entry: si-lint check --tracked-only
  language: python
  # An edit can break an unchanged importer, so the hook checks every tracked file; the cache
  # keeps that quick. It also runs when the settings change, and when a commit only deletes files.
  pass_filenames: false
  always_run: true
  require_serial: true
  # Without these, a hook that always runs would do so at every stage, even after a checkout.
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"

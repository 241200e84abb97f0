"""The language server. It needs pygls, and only `si-lint server` imports it."""

"""Rule texts and findings."""

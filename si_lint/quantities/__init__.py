"""The model: pure functions from values to verdicts. It knows no syntax."""

"""The error for a file that cannot be checked."""

from si_lint.source.spans import Span

UNREADABLE = "SIL901"
PAST_LIMIT = "SIL902"
FILE_START = Span(1, 1, 1, 1)


class SourceError(Exception):
    """A file that cannot be read, decoded or parsed (SIL901), or that is past a limit (SIL902)."""

    def __init__(self, code: str, message: str, span: Span = FILE_START) -> None:
        super().__init__(code, message, span)
        self.code = code
        self.message = message
        self.span = span
        # Further errors in the same file, which the one finding shows as related places.
        self.others: list[SourceError] = []

    def __str__(self) -> str:
        return self.message

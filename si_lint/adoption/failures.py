"""A file that could not be dealt with. The run names it and goes on."""

from __future__ import annotations

from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.source.errors import FILE_START, SourceError

if TYPE_CHECKING:
    from si_lint.analysis.program import Program

_Answer = TypeVar("_Answer")


class Failure(NamedTuple):
    path: str
    message: str


class Question(Generic[_Answer]):
    """A task whose result is the analysis' answer for a file, or the reason why there is none."""

    def answer(self, engine: Engine, program: Program, path: str, text: str) -> _Answer:
        raise NotImplementedError

    def as_json(self, answer: _Answer) -> object:
        return answer

    def terms(self, path: str) -> str:
        return ""

    def work(self, engine: Engine, path: str) -> _Answer | Failure:
        try:
            return engine.ask(path, lambda *file: self.answer(engine, *file))
        except UsageError:
            raise
        except Exception as error:
            return failure_of(path, error)

    def failed(self, path: str, cause: str) -> Failure:
        return Failure(path, f"internal error in si-lint: {cause}")

    def stored(self, result: _Answer | Failure) -> object:
        return None if isinstance(result, Failure) else self.as_json(result)


def failure_of(path: str, error: Exception) -> Failure:
    if not isinstance(error, SourceError):
        return Failure(path, f"internal error in si-lint: {type(error).__name__}: {error}"[:200])
    place = "" if error.span == FILE_START else f" (line {error.span.line})"
    return Failure(path, error.message + place)

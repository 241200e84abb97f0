"""`r_` and `c_`, which join what stands between their brackets."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.arrays.elements import is_bare
from si_lint.analysis.interpreter.calls import callees
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Constant, Record, Value


@immutable
class Joiner(LibraryObject):
    # The function of NumPy that does the same.
    function: str

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        parts = (item.slice for item in node.slice)
        codes = [part.value for part in parts if type(part) is cst.Index and not part.star]
        pieces = [evaluate(frame, code) for code in codes]
        # A slice makes a range of numbers, and a string chooses another axis.
        if len(pieces) < len(node.slice) or any(isinstance(piece, Constant) for piece in pieces):
            return UNKNOWN
        arrays = tuple(Record((piece,), "list") if is_bare(piece) else piece for piece in pieces)
        function = frame.module.loader.stub_member("numpy", self.function) or UNKNOWN
        whole = Argument(Record(arrays), node, is_made_up=True)
        return callees.call(frame, node, function, [whole])


MEMBERS: dict[str, Value] = {"r_": Joiner("concatenate"), "c_": Joiner("column_stack")}

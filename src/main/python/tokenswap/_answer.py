"""The answer of `solve`."""

import json
from dataclasses import dataclass, field
from typing import Any

from tokenswap._errors import NotProvenError, TokenSwapError
from tokenswap._jvm import Message
from tokenswap._question import Question

Swap = tuple[Any, Any]

# A larger strip of frames would swamp a notebook.
_MAX_SWAPS_DRAWN = 2000


@dataclass(frozen=True, repr=False)
class Answer:
    """A sequence of swaps that has been replayed, and what is proven about it.

    Where `status` is "infeasible", the swaps and all numbers are None, and `reason` says why.
    """

    status: str
    """One of "optimal", "bounded" and "infeasible"."""
    objective: str
    swaps: list[Swap] | None
    layers: list[list[Swap]] | None
    """The same swaps, in rounds that share no vertex."""
    length: int | None
    depth: int | None
    cost: float | None
    """The sum of the edges' costs, if the objective counts them."""
    success: float | None
    """The chance that no gate fails, if the objective counts costs and those are error rates."""
    lower_bound: float | None
    """No sequence is better than this in the objective's first part."""
    reason: str | None
    fields: Message = field(compare=False)
    """The JSON of the command `solve`."""
    _question: Question = field(compare=False)

    @property
    def optimum(self) -> float:
        """The least length, depth or cost. It raises unless proven, so that no test takes a bound for an optimum."""
        if self.status != "optimal" or self.lower_bound is None:
            raise NotProvenError(f"the answer is {self._summary()}" + (f": {self.reason}" if self.reason else ""))
        return self.lower_bound

    def _summary(self) -> str:
        if self.status == "infeasible":
            return self.status
        parts = [self.status, f"{self.length} swap{'' if self.length == 1 else 's'}", f"depth {self.depth}"]
        if self.cost is not None:
            parts.append(f"cost {self.cost}")
        if self.status == "bounded":
            parts.append(f"{self.objective.partition(',')[0]} at least {self.lower_bound}")
        return ", ".join(parts)

    def __repr__(self) -> str:
        return f"<Answer: {self._summary()}>"

    def _repr_svg_(self) -> str | None:
        """Draws the answer in a notebook. None makes the notebook show the text."""
        if (self.length or 0) > _MAX_SWAPS_DRAWN:
            return None
        try:
            stored = {key: value for key, value in self.fields.items() if key != "layers"}
            return str(self._question.ask("picture", answer=json.dumps(stored))[0]["picture"])
        except TokenSwapError:
            return None


def read_answer(fields: Message, question: Question) -> Answer:
    feasible = fields["status"] != "infeasible"
    return Answer(
        status=fields["status"],
        objective=question.members["objective"],
        swaps=question.pairs(fields["swaps"]) if feasible else None,
        layers=[question.pairs(layer) for layer in fields["layers"]] if feasible else None,
        length=fields["length"],
        depth=len(fields["layers"]) if feasible else None,
        cost=fields.get("cost"),
        success=fields.get("success"),
        lower_bound=fields["lower_bound"],
        reason=question.in_users_words(fields["reason"]) if "reason" in fields else None,
        fields=fields,
        _question=question,
    )

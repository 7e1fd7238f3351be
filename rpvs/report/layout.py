"""Every key that a layout can have. docs/layouts.md explains them."""

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator, Field, PlainValidator, StringConstraints, model_validator

from rpvs.recipe.schema import Number, Section
from rpvs.report.colours import colour_code
from rpvs.report.traces import LineStyle

FORMAT = 1
EDGE = "edge"
_LARGEST = 1e30  # a page holds its numbers in single precision
# With more than these, the headings would leave no room on a sheet.
_MOST_TRACKS, _MOST_CURVES, _MOST_FILLS = 30, 12, 6


class Ends(NamedTuple):
    """A scale as it is asked for. An end that is None is fitted to the values."""

    left: float | None = None
    right: float | None = None
    is_reversed: bool = False
    """Whether the values fall to the right, where both ends are fitted."""


def _is_number(given: Any) -> bool:
    return isinstance(given, int | float) and not isinstance(given, bool) and abs(given) < _LARGEST


def _lower_case(given: Any) -> Any:
    if isinstance(given, list | tuple):
        return [*map(_lower_case, given)]
    return given.lower() if isinstance(given, str) else given


def _ends(given: Any) -> Ends:
    given = _lower_case(given)
    if given in ("auto", "reversed"):
        return Ends(is_reversed=given == "reversed")
    is_pair = isinstance(given, list | tuple) and len(given) == 2
    if not (is_pair and all(end == "auto" or _is_number(end) for end in given)):
        hint = " For a log scale, add 'logarithmic: true'." * str(given).startswith("log")
        raise ValueError(
            f"should be [left, right] such as [0, 150], auto or reversed, not {given!r:.60}.{hint}"
        )
    left, right = (None if end == "auto" else float(end) for end in given)
    if left is not None and left == right:
        raise ValueError(f"both ends are {left:g}. Give two different numbers.")
    return Ends(left, right)


def _side(given: Any) -> str | float:
    if _is_number(given):
        return float(given)
    if not isinstance(given, str):
        raise ValueError(f"should be a curve of this track, a number or edge, not {given!r:.60}.")
    return EDGE if given.strip().lower() == EDGE else given.strip()


def _listed(given: Any) -> Any:
    return [given] if isinstance(given, str | dict) else given


Colour = Annotated[str | None, PlainValidator(colour_code)]
Side = Annotated[str | float, PlainValidator(_side)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]


class CurveLayout(Section):
    curve: Text
    label: Text | None = None
    unit: Text | None = None
    scale: Annotated[Ends | None, PlainValidator(_ends)] = None
    wide_scale: Annotated[Ends | None, PlainValidator(_ends)] = None
    logarithmic: bool | None = None
    wrap: bool = False
    colour: Colour = None
    line: Annotated[LineStyle, BeforeValidator(_lower_case)] = "solid"
    line_width: Annotated[Number, Field(gt=0, le=10, description="Points")] = 0.7
    optional: bool = False

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, given: Any) -> Any:
        return {"curve": given} if isinstance(given, str | int) else given


class FillLayout(Section):
    left: Side = EDGE
    right: Side = EDGE
    colour: Colour = None
    label: Text | None = None


class TrackLayout(Section):
    curves: Annotated[
        list[CurveLayout], Field(min_length=1, max_length=_MOST_CURVES), BeforeValidator(_listed)
    ]
    fills: Annotated[list[FillLayout], BeforeValidator(_listed)] = Field([], max_length=_MOST_FILLS)
    width: Annotated[Number, Field(ge=0.1, le=10)] = 1.0
    scale: Annotated[Ends, PlainValidator(_ends)] = Ends()
    logarithmic: bool = False

    def is_logarithmic(self, curve: CurveLayout) -> bool:
        return self.logarithmic if curve.logarithmic is None else curve.logarithmic

    def position(self, name: str) -> int | None:
        """Return where the curve that a fill names stands among `curves`."""
        for fold in (str, str.casefold):
            names = [fold(curve.curve) for curve in self.curves]
            if fold(name) in names:
                return names.index(fold(name))
        return None


class Layout(Section):
    format: Literal[1] = 1
    tracks: Annotated[list[TrackLayout], Field(min_length=1, max_length=_MOST_TRACKS)]

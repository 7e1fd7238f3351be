"""Carry over the curves of an earlier run that this one does not write again."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpvs.formats.las.header import OWN_MARK
from rpvs.logs.log import Curve
from rpvs.logs.output_curves import SAME_VS, OutputCurve, by_name, usual_decimals

_OF_A_SUBSTITUTION = (
    *(OutputCurve.VP_SUB, OutputCurve.VS_SUB, OutputCurve.RHOB_SUB, OutputCurve.SW_SUB),
    *(OutputCurve.SW_START, OutputCurve.FLUID_SUB, OutputCurve.SUB_FLAG),
)
_OF_A_FORWARD_MODEL = (OutputCurve.VP_FWD, OutputCurve.VS_FWD, OutputCurve.RHOB_FWD)


def as_written(curve: Curve) -> Curve:
    """Prepare an earlier output's curve to be written again with the same decimals."""
    description = curve.description.removeprefix(OWN_MARK).strip()
    return replace(
        curve, description=description, decimals=usual_decimals(curve.name, curve.unit), cells=None
    )


def earlier_cases(
    earlier: Sequence[Curve], new: Sequence[Curve], are_wanted: bool = True
) -> tuple[list[Curve], list[str]]:
    """Return the earlier substitution and forward model that still hold, and any warning.

    They rest on the earlier prediction, so they go if that has changed. The curves have no suffix.
    """
    old, names = by_name(earlier), {curve.name for curve in new}
    cases = [
        replace(as_written(old[kind.name]), name=kind.name)
        for group in (_OF_A_SUBSTITUTION, _OF_A_FORWARD_MODEL)
        if group[0].name not in names
        for kind in group
        if kind.name in old
    ]
    before = old.get(OutputCurve.VS_PRED.name)
    listed = ", ".join(curve.name for curve in cases)
    if cases and not are_wanted:
        return [], [f"--write shear leaves out the input's {listed}"]
    if not cases or (before and np.allclose(before.values, new[0].values, SAME_VS, equal_nan=True)):
        return cases, []
    return [], [
        f"the prediction has changed, so {listed}, which rested on the old one, are left out"
    ]

"""Grains in contact, with cement in their pores (the upper bound to Dvorkin and Nur's pack)."""

from dataclasses import replace
from functools import partial

from rpvs.models import soft_sand
from rpvs.physics.contact import stiff_sand

MODEL = replace(
    soft_sand.MODEL,
    name="stiff-sand",
    forward=partial(soft_sand.granular_velocities, stiff_sand),
)

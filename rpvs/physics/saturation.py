"""From a dry frame to a saturated rock and back, at low frequency."""

from rpvs.arrays import Value
from rpvs.physics.elastic import Moduli

_NEARLY_ZERO = 1e-20  # makes 0 / 0 at zero porosity come out as 0


def gassmann(frame: Moduli, solid_bulk: Value, fluid_bulk: Value, porosity: Value) -> Moduli:
    """Ksat = Kd + b^2 / (phi / Kf + (b - phi) / K0), with b = 1 - Kd / K0 (Gassmann 1951)."""
    biot = 1 - frame.bulk / solid_bulk
    storage = porosity / fluid_bulk + (biot - porosity) / solid_bulk
    return Moduli(frame.bulk + biot * biot / (storage + _NEARLY_ZERO), frame.shear)


def drained(saturated: Moduli, solid_bulk: Value, fluid_bulk: Value, porosity: Value) -> Moduli:
    """Dry-frame moduli in GPa, by inverting Gassmann (1951). K outside 0..K0 is unphysical."""
    contrast = porosity * (solid_bulk / fluid_bulk - 1)
    deficit = 1 - saturated.bulk / solid_bulk
    biot = contrast * deficit / (contrast - deficit + _NEARLY_ZERO)
    return Moduli(solid_bulk * (1 - biot), saturated.shear)


def patchy(
    frame: Moduli,
    solid_bulk: Value,
    water_bulk: Value,
    hydrocarbon_bulk: Value,
    sw: Value,
    porosity: Value,
) -> Moduli:
    """Moduli in GPa for patchy saturation: the harmonic mean of P-wave moduli (Hill 1963)."""
    wet = gassmann(frame, solid_bulk, water_bulk, porosity).p_wave
    other = gassmann(frame, solid_bulk, hydrocarbon_bulk, porosity).p_wave
    return Moduli(1 / (sw / wet + (1 - sw) / other) - 4 / 3 * frame.shear, frame.shear)

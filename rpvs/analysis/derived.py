"""Curves that follow from a prediction: elastic properties, and measured shear spliced in."""

import numpy as np

from rpvs.arrays import Array, fill
from rpvs.curves.log import Curve
from rpvs.models.model import Output
from rpvs.petrophysics.quality import suspect_shear
from rpvs.physics.elastic import moduli_of, poisson_ratio, young_modulus
from rpvs.prediction.predict import WellPrediction, curve_of
from rpvs.prediction.well import Well


def trusted_shear(well: Well) -> Array:
    """Measured Vs, missing where it looks wrong or where the well has none."""
    if "shear" not in well.selection and "shear" not in well.selection.faults:
        return well.selection["shear"]
    shear = well.selection.require("shear", "this").copy()
    for rows in suspect_shear(well.selection, well.recipe.quality).values():
        shear[rows] = np.nan
    return shear


def spliced_curve(prediction: WellPrediction) -> Curve:
    values = fill(trusted_shear(prediction.well), prediction.vs)
    return curve_of(
        Output("VS_SPLICED", "m/s", "Measured Vs where it is good, predicted elsewhere", values)
    )


def elastic_curves(prediction: WellPrediction) -> list[Curve]:
    """From measured Vp, predicted Vs and the density that the model used."""
    vp, vs = prediction.vp, prediction.vs
    density = prediction.gather(lambda run: run.rock.density)
    moduli = moduli_of(vp, vs, density)
    impedance = "m/s*g/cm3"
    return [
        Curve(name, unit, np.asarray(values), description, decimals=decimals)
        for name, unit, decimals, description, values in (
            ("VPVS_PRED", "", 4, "Vp/Vs", vp / vs),
            ("PR_PRED", "", 4, "Poisson's ratio", poisson_ratio(moduli)),
            ("IP_PRED", impedance, 1, "P impedance", 1000 * density * vp),
            ("IS_PRED", impedance, 1, "S impedance", 1000 * density * vs),
            ("K_PRED", "GPa", 4, "Bulk modulus", moduli.bulk),
            ("G_PRED", "GPa", 4, "Shear modulus", moduli.shear),
            ("E_PRED", "GPa", 4, "Dynamic Young's modulus", young_modulus(moduli)),
            (
                "LAMRHO_PRED",
                "GPa*g/cm3",
                4,
                "Lambda-rho",
                density * (moduli.bulk - 2 / 3 * moduli.shear),
            ),
            ("MURHO_PRED", "GPa*g/cm3", 4, "Mu-rho", density * moduli.shear),
        )
    ]

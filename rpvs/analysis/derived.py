"""Curves that follow from a prediction: elastic properties, and measured shear spliced in."""

from rpvs.arrays import fill
from rpvs.logs.log import Curve
from rpvs.logs.output_curves import OutputCurve
from rpvs.physics.elastic import moduli_of, poisson_ratio, young_modulus
from rpvs.prediction.predict import WellPrediction


def spliced_curve(prediction: WellPrediction) -> Curve:
    values = fill(prediction.well.trusted_shear(), prediction.vs)
    return OutputCurve.VS_SPLICED.of(values).curve()


def elastic_curves(prediction: WellPrediction) -> list[Curve]:
    """Compute Vp/Vs, Poisson's ratio, impedances and moduli from Vp, predicted Vs and density."""
    vp, vs = prediction.vp, prediction.vs
    density = prediction.gather(lambda rock: rock.density)
    moduli = moduli_of(vp, vs, density)
    outputs = (
        OutputCurve.VPVS_PRED.of(vp / vs),
        OutputCurve.PR_PRED.of(poisson_ratio(moduli)),
        OutputCurve.IP_PRED.of(1000 * density * vp),
        OutputCurve.IS_PRED.of(1000 * density * vs),
        OutputCurve.K_PRED.of(moduli.bulk),
        OutputCurve.G_PRED.of(moduli.shear),
        OutputCurve.E_PRED.of(young_modulus(moduli)),
        OutputCurve.LAMRHO_PRED.of(density * (moduli.bulk - 2 / 3 * moduli.shear)),
        OutputCurve.MURHO_PRED.of(density * moduli.shear),
    )
    return [output.curve() for output in outputs]

"""The covariance of a model's residual between rows. benchmarks/ties.py tunes it on real wells.

The terms are for similar rock far off, similar rock nearby, and any rock nearby. Depths are in m.
"""

from rpvs.solvers.kriging import Kernel, Term

_Three = tuple[float, float, float]


def _kernel(level: float, sizes: _Three, depths: _Three, features: dict[str, _Three]) -> Kernel:
    """Each term has a size and a reach in depth; each feature a slope, a far and a near reach."""
    slopes, far, near = ({name: row[n] for name, row in features.items()} for n in range(3))
    terms = zip(sizes, (far, near, {}), depths, strict=True)
    return Kernel(
        level,
        slopes,
        fading={"depth": 5000.0},
        terms=tuple(Term(size, {**reach, "depth": depth}) for size, reach, depth in terms),
    )


SHEAR_KERNEL = _kernel(
    level=1.0,
    sizes=(3.49, 1.69, 1.5),
    depths=(801.0, 48.0, 6.24),
    features={
        "vp": (1.4, 0.447, 0.4),
        "vp_vs": (1.21, 0.897, 0.1),
        "soft_clay": (30.0, 0.116, 0.195),
        "misfit": (10.2, 0.0402, 0.043),
        "streak": (121.0, 0.375, 0.112),
        "clay": (0.509, 1.39, 0.823),
        "carbonate": (0.36, 2.47, 0.775),
        "porosity": (13.5, 0.144, 0.162),
        "kerogen": (260.0, 0.0393, 0.0343),
        "sw": (2.22, 0.811, 0.287),
        "density": (0.972, 1.26, 0.372),
        "neutron": (5.15, 0.208, 0.183),
        "separation": (2.19, 0.0961, 0.28),
        "gamma": (0.191, 1.05, 0.637),
        "decades": (1.74, 5.04, 0.65),
    },
)
SONIC_KERNEL = _kernel(
    level=5.35,
    sizes=(3.69, 0.347, 0.334),
    depths=(2180.0, 155.0, 11.7),
    features={
        "density": (19.1, 0.633, 0.268),
        "neutron": (2.39, 0.37, 0.177),
        "gamma": (0.0717, 119.0, 78.2),
        "decades": (0.507, 2.89, 0.873),
        "broad_density": (2.43, 0.73, 0.313),
        "broad_neutron": (4.32, 0.425, 0.157),
        "broad_gamma": (0.0177, 299.0, 74.6),
        "broad_decades": (4.13, 4.85, 1.1),
        "vp": (17.3, 1.98, 0.35),
        "bad_hole": (4.04, 1.06, 0.129),
    },
)

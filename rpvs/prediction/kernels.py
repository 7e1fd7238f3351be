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
    level=0.51,
    sizes=(2.73, 2.77, 1.17),
    depths=(1210.0, 127.0, 8.51),
    features={
        "vp": (1.49, 0.893, 0.678),
        "vp_vs": (1.57, 0.739, 0.0277),
        "soft_clay": (27.4, 0.462, 0.0955),
        "misfit": (11.9, 0.0349, 0.0423),
        "streak": (69.8, 0.0972, 0.175),
        "clay": (0.687, 0.996, 0.12),
        "carbonate": (0.423, 0.693, 1.23),
        "porosity": (16.0, 0.532, 0.175),
        "kerogen": (38.7, 0.00112, 0.0449),
        "sw": (6.41, 0.345, 0.156),
        "density": (1.07, 1.39, 0.269),
        "neutron": (2.22, 0.834, 0.409),
        "separation": (1.56, 0.0973, 0.325),
        "gamma": (0.174, 2.05, 0.729),
        "decades": (0.323, 0.367, 0.924),
    },
)
SONIC_KERNEL = _kernel(
    level=5.82,
    sizes=(3.73, 0.411, 0.523),
    depths=(1800.0, 123.0, 12.9),
    features={
        "density": (17.9, 0.729, 0.308),
        "neutron": (1.94, 0.461, 0.157),
        "gamma": (0.0559, 132.0, 91.7),
        "decades": (12.0, 2.54, 1.07),
        "broad_density": (2.27, 0.927, 0.271),
        "broad_neutron": (4.99, 0.393, 0.161),
        "broad_gamma": (0.0374, 319.0, 83.1),
        "broad_decades": (2.61, 3.25, 1.08),
        "vp": (1.48, 2.27, 0.409),
        "bad_hole": (3.42, 2.95, 0.206),
    },
)

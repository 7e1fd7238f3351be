"""What is built. The C modules only save time, so an install with no compiler goes without."""

from pathlib import Path
from tempfile import TemporaryDirectory

import numpy
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext


class Build(build_ext):
    def build_extension(self, extension: Extension) -> None:
        if self.compiler.compiler_type != "msvc":
            extension.extra_compile_args = ["-O3", "-fno-math-errno", "-fno-strict-aliasing"]
            if extension.name.endswith("_interpreter"):  # it must round as numpy does
                extension.extra_compile_args.append("-ffp-contract=off")
        super().build_extension(extension)


# A folder that outlasted the build would put deleted modules into the next one.
with TemporaryDirectory() as scratch:
    setup(
        options={"build": {"build_base": scratch}},
        packages=[*find_packages(include=["rpvs*"]), "rpvs.configs", "rpvs.configs.published"],
        package_dir={"rpvs": "rpvs", "rpvs.configs": "configs"},
        package_data={"": ["*.html", "*.js", "*.yaml"]},
        include_package_data=False,
        cmdclass={"build_ext": Build},
        ext_modules=[
            Extension(
                ".".join(source.with_suffix("").parts),
                [source.as_posix()],
                include_dirs=[numpy.get_include()],
                depends=[header.as_posix() for header in Path("rpvs").rglob("*.h")],
                optional=True,
            )
            for source in sorted(Path("rpvs").rglob("*.c"))
        ],
    )

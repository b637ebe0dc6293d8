"""Build cflp from the settings that nbdev also reads."""

import re
from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
extras = {key.split("_")[0]: value.split() for key, value in settings.items() if key.endswith("_requirements")}

# A package index has none of the files that the README links to, so there pictures go, and links become their text.
readme = Path("README.md").read_text(encoding="utf-8")
readme = re.sub(r"<img [^>]*>", "", readme)
readme = re.sub(r"\[([^]]*)\]\((?!https?:)[^)]*\)", r"\1", readme)

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=readme,
    long_description_content_type="text/markdown",
    keywords=settings["keywords"],
    author=settings["author"],
    license="Apache-2.0",
    classifiers=[
        "Development Status :: 4 - Beta",
        "Framework :: Jupyter",
        "Intended Audience :: Science/Research",
        "Programming Language :: Python :: 3",
        "Programming Language :: Python :: 3.11",
        "Topic :: Scientific/Engineering :: GIS",
        "Topic :: Scientific/Engineering :: Mathematics",
        "Typing :: Typed",
    ],
    python_requires=f">={settings['min_python']}",
    install_requires=settings["requirements"].split(),
    extras_require=extras,
    entry_points={"console_scripts": settings["console_scripts"].split()},
    # The wheel carries data/ as cflp/city/, and leaves out the test tools in cflp/_checks/.
    packages=[*find_packages(include=["cflp", "cflp.*"], exclude=["cflp._checks"]), "cflp.city"],
    package_dir={"cflp.city": "data"},
    package_data={"cflp": ["py.typed"], "cflp.report": ["templates/*"], "cflp.city": ["*.csv", "*.pbf", "README.md"]},
)

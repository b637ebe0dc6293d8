"""Build cflp from the settings that nbdev also reads."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
extras = {key.split("_")[0]: value.split() for key, value in settings.items() if key.endswith("_requirements")}

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    keywords=settings["keywords"],
    author=settings["author"],
    license="Apache-2.0",
    python_requires=f">={settings['min_python']}",
    install_requires=settings["requirements"].split(),
    extras_require=extras,
    entry_points={"console_scripts": settings["console_scripts"].split()},
    # The wheel carries data/ as cflp/city/, and leaves out the test tools in cflp/_checks/.
    packages=[*find_packages(include=["cflp", "cflp.*"], exclude=["cflp._checks"]), "cflp.city"],
    package_dir={"cflp.city": "data"},
    package_data={"cflp.city": ["*.csv", "*.pbf", "README.md"]},
)

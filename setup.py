"""Builds the engine into the Python package, laid out like the unpacked archive."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

# The launcher of a checkout builds it, and then names the folder with its jars.
BUILD = ["bash", "starris", "--jars"]


class BuildWithEngine(build_py):
    def run(self) -> None:
        if self.editable_mode:
            return  # The package then finds the launcher of its checkout.
        package = Path(self.build_lib, "starris")
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        built = subprocess.run(BUILD, stdout=subprocess.PIPE)
        if built.returncode != 0:
            sys.exit("error: the engine was not built, for the reason above")
        engine = package / "engine"
        shutil.copytree(
            os.fsdecode(built.stdout.rstrip(b"\n")),
            engine / "lib",
            ignore=shutil.ignore_patterns("classes-*"),
        )
        shutil.copytree("conf", engine / "conf")
        shutil.copy("starris", engine)


os.makedirs("target/python", exist_ok=True)
setup(
    version=ElementTree.parse("pom.xml").findtext("{*}version"),
    cmdclass={"build_py": BuildWithEngine},
    options={
        "build": {"build_base": "target/python"},
        "egg_info": {"egg_base": "target/python"},
    },
)

"""Make the xsdata bindings from schemas/: python tools/update_bindings.py"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import black
from xsdata.models.config import DocstringStyle, GeneratorConfig, StructureStyle

ROOT = Path(__file__).resolve().parents[1]
TARGET = ROOT / "generator" / "atdlgen" / "_bind" / "bindings.py"
HEADER = '"""Made by xsdata from schemas/. Do not edit: run `make bindings`."""\n\n'


def configuration() -> GeneratorConfig:
    config = GeneratorConfig()
    output = config.output
    output.package, output.max_line_length = "bindings", 88
    output.format.repr = output.format.eq = False
    output.structure_style = StructureStyle.SINGLE_PACKAGE
    output.docstring_style = DocstringStyle.BLANK
    # Elements whose order matters share one list, always under the same name.
    output.compound_fields.enabled = output.compound_fields.force_default_name = True
    output.compound_fields.default_name = "children"
    return config


def bindings() -> str:
    """The source of the bindings module."""
    # xsdata runs ruff, which lies beside this interpreter.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    schema = str(ROOT / "schemas" / "core.xsd")
    with tempfile.TemporaryDirectory() as scratch:
        with Path(scratch, ".xsdata.xml").open("w", encoding="utf-8") as file:
            GeneratorConfig.write(file, configuration())
        subprocess.run(
            [sys.executable, "-m", "xsdata", "generate", schema],
            cwd=scratch,
            env=os.environ | {"PATH": path},
            check=True,
            capture_output=True,
        )
        source = Path(scratch, "bindings.py").read_text(encoding="utf-8")
    return black.format_str(
        HEADER + source, mode=black.Mode(magic_trailing_comma=False)
    )


if __name__ == "__main__":
    TARGET.write_text(bindings(), encoding="utf-8")

"""Finds and runs the gearcad program. The FreeCAD and Inkscape add-ins share this module."""
from __future__ import annotations

import functools
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, Mapping

MISSING = (
    "The gearcad program was not found. Install GearCad (with its setup or package, or with 'dotnet"
    " tool install --global GearCad'), then run 'gearcad addin install' with the name of this host,"
    " freecad or inkscape."
)


class GearCadError(Exception):
    """A refusal in GearCad's own words, or the reason why it could not be asked."""


def _record() -> dict[str, Any]:
    """What 'gearcad addin install' wrote down beside this file."""
    try:
        return dict(
            json.loads(
                Path(__file__).with_name("gearcad-addin.json").read_text(encoding="utf-8-sig")
            )
        )
    except (OSError, ValueError, TypeError):
        return {}


def _program() -> list[str]:
    """The program that installed the add-in, or else one on PATH or among the user's .NET tools,
    which a desktop's PATH often lacks.
    """
    recorded: list[str] = _record().get("program", [])
    if recorded and all(os.path.isfile(path) for path in recorded):
        return recorded
    for folder in [*os.get_exec_path(), os.path.expanduser("~/.dotnet/tools")]:
        found = os.path.isabs(folder) and shutil.which(
            os.path.join(folder, "gearcad.exe" if os.name == "nt" else "gearcad")
        )
        if found:
            return [found]
    raise GearCadError(MISSING)


def _run(*arguments: str) -> dict[str, Any]:
    program = _program()
    environment = dict(os.environ)
    runtime = _record().get("dotnetRoot")
    if runtime and os.path.isdir(runtime):
        environment.setdefault("DOTNET_ROOT", runtime)
    no_console = 0
    if sys.platform == "win32":
        no_console = subprocess.CREATE_NO_WINDOW
    try:
        line = [*program, *arguments]
        done = subprocess.run(
            line,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env=environment,
            creationflags=no_console,
        )
    except OSError as fault:
        raise GearCadError(f"{program[-1]} could not be started: {fault.strerror}.") from None
    if done.returncode != 0:
        message = done.stderr.decode("utf-8", "replace").strip().replace("error: ", "", 1)
        raise GearCadError(message or f"{program[-1]} stopped with code {done.returncode}.")
    return dict(json.loads(done.stdout))


@functools.lru_cache(maxsize=None)
def _commands() -> dict[str, dict[str, Any]]:
    return {entry["name"]: entry for entry in _run("schema")["commands"]}


def schema(command: str) -> dict[str, Any]:
    """One command's entry in 'gearcad schema'."""
    if command not in _commands():
        raise GearCadError(f"This version of GearCad has no command '{command}'. Update GearCad.")
    return _commands()[command]


def build(command: str, values: Mapping[str, str], output: str, scratch: str) -> dict[str, Any]:
    """Builds a design, and returns its parts, figures and warnings. A value without effect gives a
    warning, not an error.

    The design file is written into the folder scratch, and a relative output lands there too.
    """
    design = Path(scratch, "design.toml")
    lines = [
        f"{key} = {json.dumps(text, ensure_ascii=False)}\n"
        for key, text in {"command": command, **values, "output": output}.items()
    ]
    design.write_text("format = 1\n" + "".join(lines), encoding="utf-8")
    return _run("addin", "answer-json", str(design))

#!/usr/bin/env python3
"""Runs clang-tidy on the project's sources, or on the libraries that hold the paths given.

Nearly all of clang-tidy's time goes on library headers, so it takes the units of the unity build.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "release"


def sources_in(unit: Path) -> set[str]:
    if unit.parent.name != "Unity":
        return {str(unit)}
    return set(re.findall(r'^#include "(.*)"', unit.read_text(), re.MULTILINE))


def is_clean(unit: Path) -> bool:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"-p={BUILD}"]
    # The build's own compiler judges its warnings, and Clang does not know all of GCC's flags.
    result = subprocess.run([*command, "--extra-arg=-w", str(unit)], capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    listed = subprocess.check_output(["git", "ls-files", "-z", *sys.argv[1:]], cwd=ROOT, text=True)
    wanted = {str(ROOT / name) for name in listed.split("\0") if name.endswith(".cpp")}
    compiled = {Path(entry["file"]) for entry in json.loads((BUILD / "compile_commands.json").read_text())}
    units = {unit: sources_in(unit) & wanted for unit in compiled if unit.exists()}
    if missed := wanted.difference(*units.values()):
        sys.exit("These are in no target: " + " ".join(sorted(missed)))
    largest_first = sorted((unit for unit in units if units[unit]), key=lambda unit: -len(units[unit]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(is_clean, largest_first))
    print(f"clang-tidy checked {len(wanted)} files")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())

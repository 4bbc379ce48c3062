#!/usr/bin/env python3
"""Parses each source file of the product alone, since a unity build hides a missing #include.

The commonest standard headers and GLM would be most of the work, so they are parsed once.
"""

import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tidy import BUILD, ROOT, sources_in

COMMON = "algorithm array chrono cmath filesystem functional map memory optional span string vector glm/glm.hpp"
CLANG = ["clang++", "-std=c++20", "-w"]
PARSED = BUILD / "common.pch"
UNLIKE_PARSED = ("-O", "-f", "-std", "-pthread")  # Flags that would have to match those of the parsed headers.


def parses(source: str, flags: list[str]) -> bool:
    command = [*CLANG, *flags, "-include-pch", str(PARSED), "-fsyntax-only", source]
    return subprocess.run(command, cwd=BUILD, check=False).returncode == 0


def main() -> int:
    header = BUILD / "common.h"
    header.write_text("".join(f"#include <{name}>\n" for name in COMMON.split()))
    subprocess.run([*CLANG, "-fpch-instantiate-templates", "-xc++-header", header, "-o", PARSED], check=True)
    jobs: dict[str, list[str]] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags = [word for word in words[1 : words.index("-o")] if not word.startswith(UNLIKE_PARSED)]
        for source in sources_in(Path(entry["file"])):
            if any(Path(source).is_relative_to(ROOT / folder) for folder in ("app", "assets", "engine")):
                jobs[source] = flags
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(parses, jobs, jobs.values()))
    print(f"{sum(results)} of {len(results)} files compile alone")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""compare.py TIGC [COUNT [FIRST_SEED]]: tigc's verdicts and types on random programs, against those of `ocamlc -i`.

An accepted program is also printed with `--emit tiger`, and must then have the same type.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from programs import random_program


def run(*argv: str, text: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(argv, input=text, capture_output=True, text=True, timeout=60, check=False)


def canonical(type_: str) -> str:
    """The type with its variables numbered from the left. Weak ones stay apart from the others."""
    numbers: dict[str, int] = {}
    numbered = re.sub(r"'(_?)\w+", lambda name: f"'{name[1]}{numbers.setdefault(name[0], len(numbers))}", type_)
    return " ".join(numbered.split())


def ocaml_answer(path: Path, source: str) -> str:
    path.write_text(source)
    done = run("ocamlc", "-w", "-a", "-i", str(path))
    if done.returncode == 0:
        return canonical(done.stdout.rpartition("val result :")[2])
    return "unparsed" if "Syntax error" in done.stderr else "rejected"


def tigc_answer(tigc: str, source: str) -> str:
    done = run(tigc, "--dialect", "ocaml", "--emit", "type", "-", text=source)
    if done.returncode == 0:
        return canonical(done.stdout)
    return {3: "unparsed", 4: "rejected", 5: "rejected"}.get(done.returncode, f"status {done.returncode}")


def compare(tigc: str, folder: str, seed: int) -> str:
    """OCaml's verdict, or "different"."""
    source = random_program(seed)
    wanted = ocaml_answer(Path(folder, f"p{seed}.ml"), source)
    answers = [tigc_answer(tigc, source + ";; result")]
    is_refused = wanted in ("unparsed", "rejected")
    if not is_refused:
        answers.append(tigc_answer(tigc, run(tigc, "--dialect", "ocaml", "--emit", "tiger", "-", text=source + ";; result").stdout))
    # To OCaml `true`, `()` and `[]` are constructors, so the two may refuse `true 1 2` in different phases.
    if all(answer == wanted or (is_refused and answer in ("unparsed", "rejected")) for answer in answers):
        return wanted if is_refused else "accepted"
    print(f"seed {seed}: OCaml gives {wanted}, but tigc {' and then '.join(answers)}\n{source}", flush=True)
    return "different"


def main() -> int:
    if not 2 <= len(sys.argv) <= 4:
        sys.exit(__doc__)
    count, first = (int(number) for number in [*sys.argv[2:], *["1000", "0"][len(sys.argv) - 2:]])
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = Counter(pool.map(lambda seed: compare(sys.argv[1], folder, seed), range(first, first + count)))
    print(", ".join(f"{verdicts[verdict]} {verdict}" for verdict in ("accepted", "rejected", "unparsed", "different")))
    return int(verdicts["different"] > 0)


if __name__ == "__main__":
    sys.exit(main())

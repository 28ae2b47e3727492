#!/usr/bin/env python3
"""stress.py TIGC [WORD]: gives every command deep and wide inputs, under caps on memory, stack and processor time.

TIGC must be an optimised build. With WORD, only the trials whose titles hold it are run.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from inputs import JUDGEMENTS, N, OCAML, TIGER, Input, each

CAPS = ["prlimit", f"--as={4 << 30}", f"--stack={1 << 20}", "--cpu=10"]


@dataclass(frozen=True)
class Trial:
    title: str
    arguments: list[str]
    files: dict[str, str] = field(default_factory=dict)  # The one named `-` is standard input.
    status: int = 0


def session(text: str) -> str:
    """An editor opens the text, asks about its middle, and leaves."""
    document = {"uri": "untitled:a", "version": 1, "text": text}
    place = {"line": 0, "character": len(text) // 2}
    about = {"textDocument": {"uri": "untitled:a"}, "position": place, "newName": "other",
             "range": {"start": {"line": 0, "character": 0}, "end": place}}
    requests = ["hover", "completion", "references", "rename", "documentSymbol", "inlayHint", "semanticTokens/full"]
    messages: list[dict[str, object]] = [
        {"id": 1, "method": "initialize", "params": {"capabilities": {}}},
        {"method": "textDocument/didOpen", "params": {"textDocument": document}},
        *({"id": 2, "method": f"textDocument/{request}", "params": about} for request in requests),
        {"id": 3, "method": "shutdown"},
    ]
    return "".join(framed(json.dumps({"jsonrpc": "2.0", **message})) for message in messages)


def framed(body: str) -> str:
    return f"Content-Length: {len(body)}\r\n\r\n{body}"


def on_program(program: Input) -> Iterator[Trial]:
    def trial(*words: str, status: int = program.status, text: str = program.text) -> Trial:
        title = f"{program.dialect}, {program.name}: {' '.join(words)}"
        return Trial(title, [*words, "--dialect", program.dialect], {"-" if words == ("lsp",) else "a": text}, status)

    for emit in ("annotated", "json", "proof", "constraints", "html"):
        yield trial("--emit", emit, "a")
    yield trial("lsp", status=0, text=session(program.text))
    if program.status == 0:
        yield trial("diff", "a", "a")
        yield trial("shrink", "--compiler", "false", "--budget", "1", "a")
    if program in TIGER:
        yield trial("run", "a", status=program.status or int(program.dialect == "aarhus"))


def on_other_files() -> Iterator[Trial]:
    prints = "for i := 1 to %d do print(\"a\\n\")\n/* tigc prints:\n%s*/" % (N, "| a\n" * N)
    yield Trial("test: a long expectation", ["test", "a.tig"], {"a.tig": prints})
    errors = each("a$i; /* tigc error: undefined-variable */", "\n") + " 0"
    yield Trial("test: many expectations", ["test", "a.tig"], {"a.tig": errors})
    yield Trial("test: many to update", ["test", "--update", "a.tig"], {"a.tig": errors.replace("undefined-variable", "type-mismatch")})

    head = 'version = 1\ndialect = "mini"\n'
    rules = each('[[rule]]\nname = "r$i"\nphase = "type"\nsentence = "S."\npoints = 1\nchecks = [{valid = "a.tig"}]', "\n")
    grade = ["grade", "--compiler", "false", "--budget", "1", "manifest.toml"]
    yield Trial("grade: many rules", grade, {"manifest.toml": head + rules, "a.tig": "1"}, 1)
    for shape, text in {"lists": "a = " + "[" * N, "tables": "a = " + "{a = " * N, "keys": each("a", ".") + " = 1",
                        "headings": f"[{each('a', '.')}]"}.items():
        yield Trial(f"grade: a manifest of nested {shape}", grade, {"manifest.toml": head + text}, 64)
        yield Trial(f"dialect: a file of nested {shape}", ["dialect", "a.toml"], {"a.toml": text}, 64)
    yield Trial("dialect: a guess from a deep program", ["dialect", "--guess", "a.tig"], {"a.tig": "-(" * N + "1" + ")" * N})
    yield Trial("gen: a large program", ["gen", "--size", str(N), "--dialect", "epita-objects", "-o", "out"])

    yield Trial("lsp: nested JSON", ["lsp"], {"-": framed("[" * 30 * N) + framed("[" * N + "]" * N) + session("1")})
    yield Trial("lsp: a long header", ["lsp"], {"-": "a" * 300 * N + "\r\n\r\n" * N + session("1")})
    for name, text in {
        "garbage": "type t = array of int; for i := 1 to 1000 do let var a := t [1000000] of i in () end",
        "a long string": 'var s := ""; for i := 1 to 3000000 do s := concat("a", concat(s, "b"))',
    }.items():
        yield Trial(f"run: {name}", ["run", "a"], {"a": text})
    yield Trial("run: endless recursion", ["run", "a"], {"a": "fun f(n): int := 1 + f(n); f(1)"}, 120)


def all_trials() -> Iterator[Trial]:
    for program in TIGER + OCAML:
        yield from on_program(program)
    for one in JUDGEMENTS:
        for emit in ("proof", "latex", "type"):
            words = ["judge", "--dialect", one.dialect, "--emit", emit, "a"]
            yield Trial(f"{one.name}: {' '.join(words)}", words, {"a": one.text}, one.status)
    yield from on_other_files()


def fault_in(tigc: str, trial: Trial) -> str:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {"-": "", **trial.files}.items():
            Path(folder, name).write_text(text)
        with Path(folder, "-").open() as stdin:
            done = subprocess.run([*CAPS, tigc, *trial.arguments], cwd=folder, stdin=stdin, stdout=subprocess.DEVNULL,
                                  stderr=subprocess.PIPE, timeout=300, check=False)
    if done.returncode == trial.status:
        return ""
    return f"FAIL {trial.title}: status {done.returncode}, wanted {trial.status}: {done.stderr[:150]!r}"


def main() -> int:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    tigc = os.path.abspath(sys.argv[1])
    trials = [trial for trial in all_trials() if "".join(sys.argv[2:]) in trial.title]
    failed = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for fault in filter(None, pool.map(lambda trial: fault_in(tigc, trial), trials)):
            print(fault, flush=True)
            failed += 1
    print(f"{len(trials) - failed} passed, {failed} failed")
    return 1 if failed or not trials else 0


if __name__ == "__main__":
    sys.exit(main())

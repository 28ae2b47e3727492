#!/usr/bin/python3
"""fit.py TIGC_SIGNALS DATA [--cross-validate]: fits the weights by which blame ranks suspects, and prints their table.

DATA is a .jsonl.gz file of ill-typed programs and what their authors changed; docs/blame.md describes it.
With --cross-validate it prints instead how well tables do on exercises that they were not fitted on.
"""

import gzip
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize  # type: ignore[import]

Floats = NDArray[np.float32]
Rule = tuple[int, ...]  # The signals that a suspect must all have, as columns.

RULES = 144
SINGLE_RULES = 80  # The first ones have one signal each, since those carry over best to other exercises.
RULES_PER_ROUND = 8
LONGEST_RULE = 3
SHRINKAGE = 10.0
FEWEST_EXERCISES = 4  # A rule must apply in this many, so that it cannot stand for one of them.
SHORTLIST = 600
FOLDS = 5
POINTS = 100  # For one unit of log odds.

HEADER = """\
# How suspects are ranked. A suspect gains the weight of each line whose signals it all has; the highest sum is blamed.
# 100 points make it e times as likely. bench/blame/fit.py wrote this; docs/blame.md has the signals and the data's credit.
"""


@dataclass
class Suspects:
    """A row for each suspect. Those of one program are adjacent."""

    signals: Floats
    was_changed: NDArray[np.bool_]
    program: NDArray[np.int64]
    exercise: NDArray[np.int64]
    weight: Floats

    def where(self, chosen: NDArray[np.bool_]) -> "Suspects":
        return Suspects(*(column[chosen] for column in vars(self).values()))

    def matching(self, rules: list[Rule]) -> Floats:
        columns = np.ascontiguousarray(self.signals.T > 0)
        return np.array([columns[list(rule)].all(axis=0) for rule in rules], np.float32).T


def without_parentheses(source: str, start: int, end: int) -> tuple[int, int]:
    text = source.replace("()", "..")[start:end]
    return start + len(text) - len(re.sub(r"^[(\s]+", "", text)), end - len(text) + len(re.sub(r"[)\s]+$", "", text))


def changed_places(source: str, spans: list[list[int]]) -> set[tuple[int, int]]:
    starts = [0, *(end.end() for end in re.finditer("\n", source))]
    return {without_parentheses(source, starts[a - 1] + b - 1, starts[c - 1] + d - 1) for a, b, c, d in spans}


def read(tool: str, data: str) -> tuple[Suspects, list[str], int]:
    """The suspects, the names of their signals, and the number of programs."""
    with gzip.open(data, "rt") as file:
        rows = [json.loads(line) for line in file]
    with tempfile.TemporaryDirectory() as folder:
        for number, row in enumerate(rows):
            Path(folder, str(number)).write_text(row["bad"])
        output = subprocess.check_output([Path(tool).resolve(), *map(str, range(len(rows)))], cwd=folder, text=True)
    lines = [line.split() for line in output.splitlines()]
    names = sorted({name for line in lines for name in line[3:]})
    columns = {name: column for column, name in enumerate(names)}
    signals = np.zeros((len(lines), len(names)), np.float32)
    for index, line in enumerate(lines):
        signals[index, [columns[name] for name in line[3:]]] = 1

    program = np.array([int(line[0]) for line in lines])
    changed = [changed_places(row["bad"], row["changed"]) for row in rows]
    was_changed = [without_parentheses(rows[p]["bad"], int(line[1]), int(line[2])) in changed[p] for p, line in zip(program, lines)]
    # An exercise is known by the last name that its fix defines. Many tries at one fix count for less than their number.
    exercise = np.unique([row["fix_name"] for row in rows], return_inverse=True)[1]
    tries = Counter(row["fix"] for row in rows)
    weight = np.array([tries[row["fix"]] ** -0.5 for row in rows], np.float32)
    return Suspects(signals, np.array(was_changed), program, exercise[program], weight[program]), names, len(rows)


class Fit:
    """Makes it likely that a suspect drawn by the softmax of the scores is one that was changed."""

    def __init__(self, suspects: Suspects) -> None:
        self.suspects = suspects.where(np.isin(suspects.program, suspects.program[suspects.was_changed]))
        _, self.starts, self.group = np.unique(self.suspects.program, return_index=True, return_inverse=True)
        self.exercises = np.array(np.unique(self.suspects.exercise)[:, None] == self.suspects.exercise, np.float32)
        self.rules: list[Rule] = []
        self.weights = np.zeros(0)
        self.matches = np.zeros((len(self.group), 0), np.float32)
        while len(self.rules) < RULES:
            self.add_rules()
            self.refit()

    def loss(self, scores: Floats) -> tuple[float, Floats, Floats]:
        """With its slope and its curvature at each suspect."""
        odds = np.exp(scores - np.maximum.reduceat(scores, self.starts)[self.group]) + 1e-12
        right = odds * self.suspects.was_changed
        all_odds, right_odds = np.add.reduceat(odds, self.starts), np.add.reduceat(right, self.starts)
        share, weight = odds / all_odds[self.group], self.suspects.weight
        loss = float(weight[self.starts] @ np.log(all_odds / right_odds))
        return loss, weight * (share - right / right_odds[self.group]), weight * share * (1 - share)

    def refit(self) -> None:
        def objective(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
            loss, slope, _ = self.loss(self.matches @ weights.astype(np.float32))
            return loss + SHRINKAGE * float(weights @ weights) / 2, slope @ self.matches + SHRINKAGE * weights

        self.weights = minimize(objective, self.weights, jac=True, method="L-BFGS-B", options={"maxiter": 40}).x

    def add_rules(self) -> None:
        """Adds those that promise the most, among the signals, their pairs, and the rules so far with one signal more."""
        signals = self.suspects.signals
        scores = self.matches @ self.weights.astype(np.float32)
        _, slope, curvature = self.loss(scores)
        stems: list[Rule] = [(), *((column,) for column in range(signals.shape[1])), *self.rules]
        stems = [stem for stem in stems if len(stem) < (1 if len(self.rules) < SINGLE_RULES else LONGEST_RULE)]
        live = curvature + abs(slope) > 3e-3
        stem_matches = self.suspects.where(live).matching(stems).T
        gains = ((stem_matches * slope[live]) @ signals[live]) ** 2 / ((stem_matches * curvature[live]) @ signals[live] + SHRINKAGE)
        best = np.unravel_index(np.argsort(-gains, axis=None, kind="stable")[:SHORTLIST], gains.shape)
        rules = sorted({tuple(sorted({*stems[stem], int(column)})) for stem, column in zip(*best)} - set(self.rules), key=lambda r: (len(r), r))
        matches = self.suspects.matching(rules)
        allowed = (self.exercises @ matches > 0).sum(axis=0) >= FEWEST_EXERCISES
        # The best ones resemble each other, so each is chosen for what it adds to those before it.
        for _ in range(RULES_PER_ROUND):
            pulls, stiffness = (self.exercises * slope) @ matches, curvature @ matches + SHRINKAGE
            pull = pulls.sum(axis=0)
            # Only what different exercises agree on counts: the square of the sum, less each one's own square.
            chosen = int(np.argmax(allowed * (pull**2 - (pulls**2).sum(axis=0)) / stiffness))
            allowed[chosen] = False
            step = -pull[chosen] / stiffness[chosen]
            self.rules.append(rules[chosen])
            self.weights = np.append(self.weights, step)
            self.matches = np.hstack([self.matches, matches[:, [chosen]]])
            scores = scores + step * matches[:, chosen]
            _, slope, curvature = self.loss(scores)

    def points(self) -> NDArray[np.int64]:
        return np.array(np.rint(POINTS * self.weights), np.int64)

    def hits(self, suspects: Suspects) -> NDArray[np.int64]:
        """For how many programs the first suspect was changed, and for how many one of the first three."""
        order = np.lexsort((-(suspects.matching(self.rules) @ self.points()), suspects.program))
        program = suspects.program[order]
        rank = np.arange(len(program)) - np.searchsorted(program, program)
        return np.array([len(set(program[suspects.was_changed[order] & (rank < top)])) for top in (1, 3)])


def cross_validate(suspects: Suspects, programs: int) -> None:
    """Each exercise, the largest first, goes to the fold that is smallest so far."""
    sizes = Counter(dict(zip(suspects.program, suspects.exercise)).values())
    folds: list[list[int]] = [[] for _ in range(FOLDS)]
    for exercise, _ in sizes.most_common():
        min(folds, key=lambda fold: sum(sizes[each] for each in fold)).append(exercise)
    held_out = [np.isin(suspects.exercise, fold) for fold in folds]
    top_1, top_3 = np.sum([Fit(suspects.where(~rows)).hits(suspects.where(rows)) for rows in held_out], axis=0) / programs
    print(f"{FOLDS} folds of {len(sizes)} exercises: top-1 {top_1:.1%}, top-3 {top_3:.1%} of {programs} programs")


def main() -> None:
    if len(sys.argv) < 3 or sys.argv[3:] not in ([], ["--cross-validate"]):
        sys.exit(__doc__)
    suspects, names, programs = read(sys.argv[1], sys.argv[2])
    if sys.argv[3:]:
        cross_validate(suspects, programs)
        return
    fit = Fit(suspects)
    print(HEADER)
    for points, rule in sorted(zip(fit.points(), fit.rules), key=lambda line: -line[0]):
        if points != 0:
            print(f"{points:4}  {' '.join(names[column] for column in rule)}")
    top_1, top_3 = fit.hits(suspects) / programs
    print(f"on the same programs: top-1 {top_1:.1%}, top-3 {top_3:.1%}", file=sys.stderr)


if __name__ == "__main__":
    main()

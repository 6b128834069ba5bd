"""Trains the sentence model, resuming from the checkpoints of the same data and settings if there are any.

The stage `sentence` of `npm run train` starts it. See "The sentence model" in docs/model.md.
"""

import argparse
import hashlib
import os
import time
from dataclasses import dataclass
from pathlib import Path

import torch

from data import Data, Text
from export import export
from learner import Learner, has_bfloat16, set_up_thread
from settings import Settings

CHECKPOINTS = 40


@dataclass(frozen=True)
class Lesson:
    """So many steps on one text, at a share of the full rates that goes from the first to the last in a line."""

    name: str
    steps: int
    first_rate: float
    last_rate: float


def lessons(steps: int) -> list[Lesson]:
    """Share out the steps: right text first, then text with planted errors, then real errors among planted ones."""
    right, real = steps // 4, steps // 40
    return [
        Lesson("sentenceData", right, 1, 1),
        Lesson("plantedErrors", steps - right - real, 1, 0.03),
        Lesson("realErrors", real, 0.06, 0),
    ]


def save(learner: Learner, path: Path) -> None:
    """Replace the checkpoint in one move, so that a kill leaves the old one or the new."""
    partial = path.with_suffix(".partial")
    with partial.open("wb") as file:
        torch.save(learner.state(), file)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)


def teach(learner: Learner, lesson: Lesson, text: Text, checkpoint: Path) -> None:
    """Take the steps of the lesson that are left."""
    settings, first = learner.data.settings, learner.step
    if checkpoint.exists():
        learner.restore(torch.load(checkpoint))
        print(f"sentence: resumed at step {learner.step}", flush=True)
    while (done := learner.step - first) < lesson.steps:
        steps = range(done, min(done - (-lesson.steps // CHECKPOINTS), lesson.steps))
        slope = (lesson.last_rate - lesson.first_rate) / lesson.steps
        started = time.monotonic()
        costs = torch.stack([learner.learn(text, step, lesson.first_rate + slope * step) for step in steps]).mean(0)
        speed = len(steps) * settings.threads * settings.runs * settings.run_length / (time.monotonic() - started)
        save(learner, checkpoint)
        entropies = "slots {:.3f}, families {:.4f}, tags {:.4f}".format(*costs)
        print(f"sentence: {lesson.name} {steps.stop} of {lesson.steps}, {entropies}, {speed:.0f} tokens/s", flush=True)


def main() -> None:
    """Read the arguments and run."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="the folder that holds the texts")
    parser.add_argument("steps", type=int)
    arguments = parser.parse_args()

    set_up_thread()
    learner = Learner(Data(Text(arguments.work / "sentenceData.bin"), Settings()), bfloat16=has_bfloat16())
    key = str(learner.data.settings)
    for lesson in lessons(arguments.steps):
        text = Text(arguments.work / f"{lesson.name}.bin")
        # A checkpoint is named after all that led up to it, so that a run never resumes from another's.
        key = hashlib.sha256(f"{key} {lesson} {text.checksum}".encode()).hexdigest()
        teach(learner, lesson, text, arguments.work / f"sentence-{key[:16]}.pt")
    export(learner.network, arguments.work)


if __name__ == "__main__":
    main()

"""Trains the sentence model, resuming from the checkpoint of the same data and settings if there is one.

The stage `sentence` of `npm run train` starts it. See "The sentence model" in docs/model.md.
"""

import argparse
import hashlib
import os
import time
from pathlib import Path

import torch

from data import Data
from export import export
from learner import Learner
from settings import Settings

CHECKPOINTS = 40


def checkpoint_path(data: Data, folder: Path) -> Path:
    """Name the checkpoint after its data and settings, so that a run never resumes from another's."""
    key = hashlib.sha256(f"{data.checksum} {data.settings}".encode()).hexdigest()
    return folder / f"sentence-{key[:16]}.pt"


def save(learner: Learner, path: Path) -> None:
    """Replace the checkpoint in one move, so that a kill leaves the old one or the new."""
    partial = path.with_suffix(".partial")
    with partial.open("wb") as file:
        torch.save(learner.state(), file)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)


def train(learner: Learner, checkpoint: Path) -> None:
    """Take the steps that are left."""
    settings = learner.data.settings
    while learner.step < settings.steps:
        steps = min(-(-settings.steps // CHECKPOINTS), settings.steps - learner.step)
        started = time.process_time()
        cross_entropy = sum(learner.learn() for _ in range(steps)) / steps
        rate = steps * settings.runs * settings.run_length / (time.process_time() - started)
        save(learner, checkpoint)
        progress = f"step {learner.step} of {settings.steps}"
        print(f"sentence: {progress}, cross entropy {cross_entropy:.3f}, {rate:.0f} tokens/s", flush=True)


def main() -> None:
    """Read the arguments and run."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="the folder that holds sentenceData.bin")
    parser.add_argument("steps", type=int)
    arguments = parser.parse_args()

    # With one thread, sums are taken in one order, and a run repeats exactly.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    learner = Learner(Data(arguments.work / "sentenceData.bin", Settings(arguments.steps)))
    checkpoint = checkpoint_path(learner.data, arguments.work)
    if checkpoint.exists():
        learner.restore(torch.load(checkpoint))
        print(f"sentence: resumed at step {learner.step}", flush=True)
    train(learner, checkpoint)
    export(learner.network, arguments.work)


if __name__ == "__main__":
    main()

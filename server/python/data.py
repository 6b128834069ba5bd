"""Reads what `server/src/training/sentence/trainingData.ts` wrote, and cuts it into batches."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from settings import Settings

# These rows are numbered as in `Sym`.
NOTHING = 1
UNSEEN = 2

HEADER_BYTES = 16
SECTION_TYPES = {"u8": "<u1", "u16": "<u2", "i32": "<i4"}


def read_sections(file: bytes) -> dict[str, np.ndarray]:
    """Give the arrays of a file in the format of `engine/kernel/modelFile.ts`."""
    offset = HEADER_BYTES + int.from_bytes(file[HEADER_BYTES - 4 : HEADER_BYTES], "little")
    sections = {}
    for name, kind, length in json.loads(file[HEADER_BYTES:offset]):
        offset += -offset % 4
        sections[name] = np.frombuffer(file, SECTION_TYPES[kind], length, offset)
        offset += sections[name].nbytes
    return sections


def indices(array: np.ndarray) -> Tensor:
    """Copy an array into the type that PyTorch indexes by."""
    return torch.from_numpy(array.astype(np.int64))


@dataclass(frozen=True)
class Batch:
    """Runs of tokens side by side, each with `UNSEEN` at both ends, and what is drawn for them."""

    rows: Tensor
    shapes: Tensor
    # The gaps that are trained on, each given by the token on its left.
    gaps: Tensor
    # What fills each slot: the tokens between the ends, and then the gaps.
    fillers: Tensor
    negatives: Tensor


class Data:
    """The shuffled sentences, and what is known of each row."""

    def __init__(self, path: Path, settings: Settings) -> None:
        file = path.read_bytes()
        sections = read_sections(file)
        self.settings = settings
        self.checksum = hashlib.sha256(file).hexdigest()
        self.rows = sections["rows"]
        self.shapes = sections["shapes"]
        self.family_sizes = indices(sections["familySizes"])
        self.size = len(self.family_sizes)
        self.endings = indices(sections["endings"]).view(self.size, -1)
        self.relatives = indices(sections["relatives"]).view(self.size, -1)

        counts = np.bincount(self.rows, minlength=self.size) + 1.0
        counts[NOTHING] = len(self.rows) * settings.gap_share
        self.priors = torch.from_numpy(counts / counts.sum()).float()
        self.negative_chances = self._chances_for(settings.negatives)

    def _chances_for(self, negatives: int) -> Tensor:
        """Give each row's chance of being a negative. It follows the prior, so the commonest rows always are."""
        scale = float(negatives)
        for _ in range(30):
            scale *= negatives / float((self.priors * scale).clamp(max=1).sum())
            scale = min(scale, float(len(self.rows)))
        return (self.priors * scale).clamp(max=1)

    def batch(self, step: int) -> Batch:
        """Give a step's batch. It depends on the step alone, so a resumed run sees the same."""
        runs, length = self.settings.runs, self.settings.run_length
        random = torch.Generator().manual_seed(step)
        places = (step * runs * length + np.arange(runs * length).reshape(runs, length).T) % len(self.rows)
        tokens = indices(self.rows[places]).contiguous()
        gaps = torch.randperm(runs * (length + 1), generator=random)[: int(runs * length * self.settings.gap_share)]
        return Batch(
            rows=torch.nn.functional.pad(tokens, (0, 0, 1, 1), value=UNSEEN),
            shapes=torch.nn.functional.pad(indices(self.shapes[places]), (0, 0, 1, 1)),
            gaps=gaps,
            fillers=torch.cat([tokens.flatten(), torch.full_like(gaps, NOTHING)]),
            negatives=(torch.rand(self.size, generator=random) < self.negative_chances).nonzero().flatten(),
        )

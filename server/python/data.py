"""Reads what the stages in `server/src/training/sentence/` wrote, and cuts it into batches."""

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
# The `EditTag` of a token that is right.
KEEP = 0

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
    # It is 0 for a slot at an error, whose right filler is not given, and else 1.
    trust: Tensor
    negatives: Tensor
    # The tokens that the head is trained on, each with its tag and the number of tokens that it stands for.
    tagged: Tensor
    tags: Tensor
    tag_weights: Tensor


class Text:
    """Shuffled sentences. In a text with errors, each token has a tag."""

    def __init__(self, path: Path) -> None:
        file = path.read_bytes()
        self.sections = read_sections(file)
        self.checksum = hashlib.sha256(file).hexdigest()
        self.rows = self.sections["rows"]
        self.shapes = self.sections["shapes"]
        self.tags = self.sections.get("tags")


class Data:
    """What is known of each row."""

    def __init__(self, right: Text, settings: Settings) -> None:
        self.settings = settings
        self.family_sizes = indices(right.sections["familySizes"])
        self.size = len(self.family_sizes)
        self.endings = indices(right.sections["endings"]).view(self.size, -1)
        self.relatives = indices(right.sections["relatives"]).view(self.size, -1)

        counts = np.bincount(right.rows, minlength=self.size) + 1.0
        counts[NOTHING] = len(right.rows) * settings.gap_share
        self.priors = torch.from_numpy(counts / counts.sum()).float()
        self.negative_chances = self._chances_for(settings.negatives, len(right.rows))

    def _chances_for(self, negatives: int, tokens: int) -> Tensor:
        """Give each row's chance of being a negative. It follows the prior, so the commonest rows always are."""
        scale = float(negatives)
        for _ in range(30):
            scale *= negatives / float((self.priors * scale).clamp(max=1).sum())
            scale = min(scale, float(tokens))
        return (self.priors * scale).clamp(max=1)

    def batch(self, text: Text, number: int) -> Batch:
        """Give a batch of the text. It depends on its number alone, so a resumed run sees the same."""
        settings = self.settings
        runs, length = settings.runs, settings.run_length
        random = torch.Generator().manual_seed(number)
        places = (number * runs * length + np.arange(runs * length).reshape(runs, length).T) % len(text.rows)
        tokens = indices(text.rows[places]).contiguous()
        gaps = torch.randperm(runs * (length + 1), generator=random)[: int(runs * length * settings.gap_share)]
        tags = torch.full_like(tokens, KEEP) if text.tags is None else indices(text.tags[places]).contiguous()
        is_right = tags == KEEP
        gap_is_right = torch.nn.functional.pad(is_right, (0, 0, 0, 1), value=True).flatten()[gaps]
        share = 0 if text.tags is None else settings.kept_share
        tagged = (~is_right.flatten() | (torch.rand(runs * length, generator=random) < share)).nonzero().flatten()
        return Batch(
            rows=torch.nn.functional.pad(tokens, (0, 0, 1, 1), value=UNSEEN),
            shapes=torch.nn.functional.pad(indices(text.shapes[places]), (0, 0, 1, 1)),
            gaps=gaps,
            fillers=torch.cat([tokens.flatten(), torch.full_like(gaps, NOTHING)]),
            trust=torch.cat([is_right.flatten(), gap_is_right]).float(),
            negatives=(torch.rand(self.size, generator=random) < self.negative_chances).nonzero().flatten(),
            tagged=tagged,
            tags=tags.flatten()[tagged],
            tag_weights=torch.where(is_right.flatten()[tagged], 1 / settings.kept_share, 1),
        )

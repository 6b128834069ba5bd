"""Everything but the data that decides what a run learns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """A checkpoint is resumed only under the same settings."""

    steps: int
    # The widths of a row's vector, of each LSTM, and of the layer that joins the two.
    vector_size: int = 128
    state_size: int = 192
    joint_size: int = 384
    # A batch is so many runs of so many tokens, cut from the stream of sentences wherever they fall.
    runs: int = 64
    run_length: int = 32
    gap_share: float = 0.25
    negatives: int = 640
    learning_rate: float = 0.005
    warm_up_steps: int = 100
    square_decay: float = 0.995
    max_gradient: float = 1.0
    # The weights in the loss of choosing among a word's own inflections, and of scores being log probabilities.
    family_weight: float = 0.5
    normaliser_weight: float = 0.05

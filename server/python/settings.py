"""Everything but the data that decides what a run learns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """A checkpoint is resumed only under the same settings."""

    # The widths of a row's vector, of each LSTM, of the layer that joins the two, and of the head.
    vector_size: int = 128
    state_size: int = 192
    joint_size: int = 384
    head_size: int = 256
    # A step takes a batch on each thread. A batch is so many runs of so many tokens, cut wherever they fall.
    threads: int = 2
    runs: int = 64
    run_length: int = 32
    gap_share: float = 0.25
    # The head learns from every error, and from this share of the tokens that are right.
    kept_share: float = 0.3
    negatives: int = 448
    # The rates of Muon, for the matrices, and of Adam and RMSProp, for the rest.
    matrix_rate: float = 0.012
    learning_rate: float = 0.008
    momentum: float = 0.9
    weight_decay: float = 0.03
    warm_up_steps: int = 100
    square_decay: float = 0.995
    # The weights in the loss of choosing among a word's own inflections, of log probabilities, and of the tags.
    family_weight: float = 1.5
    normaliser_weight: float = 0.05
    tag_weight: float = 5.0

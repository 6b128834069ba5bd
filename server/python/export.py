"""Writes the trained network as floats, in the order that `training/sentence/trainSentence.ts` reads them."""

import json
import math
from pathlib import Path

import torch
from torch import Tensor, nn

from data import KEEP, NOTHING, UNSEEN
from network import Network


def with_biases(weights: Tensor, biases: Tensor | None = None) -> Tensor:
    """End each line of a matrix with its bias."""
    return torch.column_stack([weights, torch.zeros(len(weights)) if biases is None else biases])


def gates_of(lstm: nn.LSTM) -> Tensor:
    """Give an LSTM as one layer over its input and its last output."""
    input_weights, state_weights, input_biases, state_biases = lstm.parameters()
    return with_biases(torch.cat([input_weights, state_weights], dim=1), input_biases + state_biases)


def token_costs(network: Network, tokens: list[list[int]]) -> Tensor:
    """Give the cost of each token, a row and a shape, in its own slot. Then give the cost of keeping each."""
    rows, shapes = torch.tensor([[UNSEEN, 0], *tokens, [UNSEEN, 0]]).T
    vectors = network.vectors(rows)
    left, right = network.read(vectors, shapes)
    slots = network.slots(network.left_joint(left[:-1]) + network.right_joint(right[1:]))
    states = torch.cat([left[:-1], left[1:]], dim=1), torch.cat([right[1:], right[:-1]], dim=1)
    keep_costs = -network.tag_scores(*states, vectors[1:-1], slots).log_softmax(1)[:, KEEP]
    return torch.cat([-(slots * vectors[1:-1]).sum(1) - network.biases[rows[1:-1]], keep_costs])


def export(network: Network, work: Path) -> None:
    """Write the layers, each row's cost with no context, and the costs of the probes."""
    data = network.data
    with torch.no_grad():
        biases = network.biases.clone()
        # Only a share of the gaps was trained on, so an empty slot is that much likelier than it seemed.
        biases[NOTHING] -= math.log(data.settings.gap_share)
        joints = network.left_joint, network.right_joint, network.output
        head = network.left_head, network.right_head, network.tagger
        parts = [
            with_biases(network.vectors(torch.arange(data.size)), biases),
            with_biases(network.shapes),
            gates_of(network.left_lstm),
            gates_of(network.right_lstm),
            *(with_biases(each.weight, each.bias) for each in (*joints, *head)),
            -data.priors.log(),
            *(token_costs(network, tokens) for tokens in json.loads((work / "sentenceProbes.json").read_text())),
        ]
        torch.cat([part.flatten() for part in parts]).numpy().astype("<f4").tofile(work / "sentenceWeights.f32")

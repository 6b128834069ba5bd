"""The sentence model: two LSTMs that say what belongs in the slot between them (Melamud and others 2016).

A head on the same LSTMs sees a token as typed, and tags it with the edit that it needs (Omelianchuk and others 2020).
"""

import math

import torch
from torch import Tensor, nn
from torch.nn import functional

from data import Batch, Data

SHAPES = 4
# The head has room for so many tags, which is one block of the kernel's outputs.
TAGS = 32


class Network(nn.Module):
    """A row has one vector, for reading it and for predicting it: the sum of its own and those of its endings."""

    def __init__(self, data: Data) -> None:
        super().__init__()
        self.data = data
        vector, state, joint = data.settings.vector_size, data.settings.state_size, data.settings.joint_size
        self.parts = torch.cat([torch.arange(data.size)[:, None], data.size + data.endings], dim=1)
        self.table = nn.Parameter(0.05 * torch.randn(int(self.parts.max()) + 1, vector))
        self.biases = nn.Parameter(data.priors.log())
        self.shapes = nn.Parameter(0.05 * torch.randn(SHAPES, vector))
        self.left_lstm = nn.LSTM(vector, state)
        self.right_lstm = nn.LSTM(vector, state)
        self.left_joint = nn.Linear(state, joint)
        self.right_joint = nn.Linear(state, joint, bias=False)
        self.output = nn.Linear(joint, vector)
        self.left_head = nn.Linear(2 * state + vector, data.settings.head_size)
        self.right_head = nn.Linear(2 * state + vector, data.settings.head_size, bias=False)
        self.tagger = nn.Linear(data.settings.head_size, TAGS)

    def vectors(self, rows: Tensor) -> Tensor:
        """Give the rows' vectors. The table's gradient is sparse, as a batch uses few of its lines."""
        parts, places = torch.unique(self.parts[rows], return_inverse=True)
        return functional.embedding_bag(places, functional.embedding(parts, self.table, sparse=True), mode="sum")

    def read(self, vectors: Tensor, shapes: Tensor) -> tuple[Tensor, Tensor]:
        """Give the state from the left, and that from the right, at each gap between two tokens."""
        inputs = vectors + functional.embedding(shapes, self.shapes)
        left = self.left_lstm(inputs[:-1])[0]
        right = self.right_lstm(inputs[1:].flip(0))[0].flip(0)
        return left, right

    def slots(self, joined: Tensor) -> Tensor:
        """Give the vector that a slot's fillers are scored against."""
        slots: Tensor = self.output(joined.relu())
        return slots

    def tag_scores(self, left: Tensor, right: Tensor, vectors: Tensor, slots: Tensor) -> Tensor:
        """Score the tags of tokens. Each has its LSTMs' states before and after they read it, a vector and a slot."""
        from_left = self.left_head(torch.cat([left, vectors], dim=1))
        from_right = self.right_head(torch.cat([right, slots * vectors], dim=1))
        scores: Tensor = self.tagger((from_left + from_right).relu())
        return scores

    def loss(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """Give the loss to descend, and within it the cross entropies of the slots, the families and the tags.

        The softmax is exact over a filler's relatives, and sampled over the other rows with the log-Q correction.
        A penalty on its normaliser (Devlin and others 2014) lets the product take scores for log probabilities.
        """
        data, settings = self.data, self.data.settings
        relatives = data.relatives[batch.fillers]
        absent = relatives < 0
        relatives = torch.where(absent, batch.fillers[:, None], relatives)
        used = [batch.rows, relatives, batch.negatives]
        rows, places = torch.unique(torch.cat([each.flatten() for each in used]), return_inverse=True)
        token_places, relative_places, negative_places = places.split([each.numel() for each in used])
        vectors = self.vectors(rows)

        token_vectors = functional.embedding(token_places.view_as(batch.rows), vectors)
        left, right = (each.flatten(0, 1) for each in self.read(token_vectors, batch.shapes))
        from_left, from_right = self.left_joint(left), self.right_joint(right)
        gaps = from_left.index_select(0, batch.gaps) + from_right.index_select(0, batch.gaps)
        slots = self.slots(torch.cat([from_left[: -settings.runs] + from_right[settings.runs :], gaps])).float()

        before, after = batch.tagged, batch.tagged + settings.runs
        tag_scores = self.tag_scores(
            torch.cat([left.index_select(0, before), left.index_select(0, after)], dim=1),
            torch.cat([right.index_select(0, after), right.index_select(0, before)], dim=1),
            token_vectors.flatten(0, 1).index_select(0, after),
            slots.index_select(0, before),
        )
        tag_costs = functional.cross_entropy(tag_scores, batch.tags, reduction="none")
        tag_cost = (tag_costs * batch.tag_weights).sum() / (settings.runs * settings.run_length)

        relative_vectors = vectors.index_select(0, relative_places).view(*relatives.shape, -1)
        relative_biases = self.biases.index_select(0, relatives.flatten()).view_as(relatives)
        near = ((relative_vectors * slots[:, None]).sum(2) + relative_biases).masked_fill(absent, -math.inf)
        corrected_biases = self.biases.index_select(0, batch.negatives) - data.negative_chances[batch.negatives].log()
        far = functional.linear(slots, vectors.index_select(0, negative_places), corrected_biases)
        # A relative that was also drawn must not count twice.
        columns = torch.full((data.size,), -1).index_put_((batch.negatives,), torch.arange(len(batch.negatives)))
        drawn = columns[relatives]
        with torch.no_grad():
            far[(drawn >= 0).nonzero()[:, 0], drawn[drawn >= 0]] = -math.inf

        first = torch.zeros_like(batch.fillers)
        costs = functional.cross_entropy(torch.cat([near, far], dim=1), first, reduction="none")
        normalisers = near[:, 0] + costs
        strangers = torch.arange(near.shape[1]) >= data.family_sizes[batch.fillers, None]
        family_costs = functional.cross_entropy(near.masked_fill(strangers, -math.inf), first, reduction="none")
        cost, family_cost = (costs * batch.trust).mean(), (family_costs * batch.trust).mean()
        penalties = settings.family_weight * family_cost + settings.normaliser_weight * normalisers.square().mean()
        return cost + penalties + settings.tag_weight * tag_cost, torch.stack([cost, family_cost, tag_cost]).detach()

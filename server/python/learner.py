"""Gradient descent on the network, in steps that can be saved and resumed."""

from concurrent.futures import ThreadPoolExecutor
from typing import Any

import torch
from torch import Tensor

import muon
from data import Data, Text
from network import Network


def has_bfloat16() -> bool:
    """Tell whether the processor multiplies bfloat16 itself. Emulating it is far slower than float32."""
    capabilities = torch.cpu.get_capabilities()
    return any(capabilities.get(name) for name in ("avx512_bf16", "amx_bf16"))


def set_up_thread() -> None:
    """Have the thread take its sums in one order, so that a run repeats exactly."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


class Learner:
    """Muon for the hidden matrices, and Adam for the other layers.

    The table gets RMSProp with one mean square a line, which touches only the lines in use.
    """

    def __init__(self, data: Data, *, bfloat16: bool) -> None:
        torch.manual_seed(0)
        self.data = data
        self.bfloat16 = bfloat16
        self.network = Network(data)
        layers = {name: each for name, each in self.network.named_parameters() if name != "table"}
        self.matrices = [layers.pop(name) for name in list(layers) if ".weight" in name and "tagger" not in name]
        self.others = list(layers.values())
        self.velocities = [torch.zeros_like(each) for each in self.matrices]
        self.adam = torch.optim.Adam(self.others, betas=(0.9, data.settings.square_decay), fused=True)
        self.mean_squares = torch.zeros(len(self.network.table))
        self.threads = ThreadPoolExecutor(data.settings.threads, initializer=set_up_thread)
        self.step = 0

    def learn(self, text: Text, step_in_text: int, rate: float) -> Tensor:
        """Take one step, at this share of the full rates, and give its cross entropies."""
        settings = self.data.settings
        numbers = range(step_in_text * settings.threads, (step_in_text + 1) * settings.threads)
        results = list(self.threads.map(lambda number: self._gradients(text, number), numbers))
        costs, table, *gradients = (sum(parts[1:], parts[0]) / len(parts) for parts in zip(*results, strict=True))
        self.step += 1
        rate *= min(1, self.step / settings.warm_up_steps)
        updates = [self.threads.submit(self._update_table, table, rate * settings.learning_rate)]
        updates += [
            self.threads.submit(self._update_matrix, *each, rate * settings.matrix_rate)
            for each in zip(self.matrices, gradients, self.velocities, strict=False)
        ]
        for weights, gradient in zip(self.others, gradients[len(self.matrices) :], strict=True):
            weights.grad = gradient
        self.adam.param_groups[0]["lr"] = rate * settings.learning_rate
        self.adam.step()
        for update in updates:
            update.result()
        entropies: Tensor = costs
        return entropies

    def _gradients(self, text: Text, number: int) -> tuple[Tensor, ...]:
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            loss, costs = self.network.loss(self.data.batch(text, number))
        return costs, *torch.autograd.grad(loss, [self.network.table, *self.matrices, *self.others])

    def _update_matrix(self, weights: Tensor, gradient: Tensor, velocity: Tensor, rate: float) -> None:
        settings = self.data.settings
        # The head has no gradient while the text is right.
        if gradient.any():
            direction = muon.direction(gradient, velocity, settings.momentum)
            weights.data.mul_(1 - rate * settings.weight_decay).add_(direction, alpha=-rate)

    def _update_table(self, gradient: Tensor, rate: float) -> None:
        decay = self.data.settings.square_decay
        gradient = gradient.coalesce()
        lines, values = gradient.indices()[0], gradient.values()
        self.mean_squares.mul_(decay).index_add_(0, lines, values.square().mean(1), alpha=1 - decay)
        # The floor keeps a line that has only been a far-off negative from taking full steps on next to no evidence.
        sizes = (self.mean_squares[lines] / (1 - decay**self.step)).sqrt() + 1e-6
        self.network.table.data.index_add_(0, lines, values * (-rate / sizes)[:, None])

    def state(self) -> dict[str, Any]:
        """Give all that the next step depends on."""
        return {
            "network": self.network.state_dict(),
            "adam": self.adam.state_dict(),
            "velocities": self.velocities,
            "mean_squares": self.mean_squares,
            "step": self.step,
        }

    def restore(self, state: dict[str, Any]) -> None:
        """Go on from what `state` gave."""
        self.network.load_state_dict(state["network"])
        self.adam.load_state_dict(state["adam"])
        self.velocities = state["velocities"]
        self.mean_squares = state["mean_squares"]
        self.step = state["step"]

"""Gradient descent on the network, in steps that can be saved and resumed."""

from typing import Any

import torch

from data import Data
from network import Network


class Learner:
    """Adam for the layers. The table gets RMSProp with one mean square a line, which touches only the lines in use."""

    def __init__(self, data: Data) -> None:
        torch.manual_seed(0)
        self.data = data
        self.network = Network(data)
        self.layers = [weights for weights in self.network.parameters() if weights is not self.network.table]
        self.adam = torch.optim.Adam(self.layers, betas=(0.9, data.settings.square_decay), fused=True)
        self.mean_squares = torch.zeros(len(self.network.table))
        self.step = 0

    def learn(self) -> float:
        """Take one step, and give its cross entropy."""
        settings = self.data.settings
        loss, cross_entropy = self.network.loss(self.data.batch(self.step))
        self.network.zero_grad()
        torch.autograd.backward(loss)
        rate = settings.learning_rate * min((self.step + 1) / settings.warm_up_steps, 1 - self.step / settings.steps)
        self.step += 1
        torch.nn.utils.clip_grad_norm_(self.layers, settings.max_gradient)
        self.adam.param_groups[0]["lr"] = rate
        self.adam.step()
        self._update_table(rate)
        return float(cross_entropy)

    def _update_table(self, rate: float) -> None:
        table, decay = self.network.table, self.data.settings.square_decay
        if table.grad is None:
            return
        gradient = table.grad.coalesce()
        lines, values = gradient.indices()[0], gradient.values()
        self.mean_squares.mul_(decay).index_add_(0, lines, values.square().mean(1), alpha=1 - decay)
        # The floor keeps a line that has only been a far-off negative from taking full steps on next to no evidence.
        sizes = (self.mean_squares[lines] / (1 - decay**self.step)).sqrt() + 1e-6
        table.data.index_add_(0, lines, values * (-rate / sizes)[:, None])

    def state(self) -> dict[str, Any]:
        """Give all that the next step depends on."""
        return {
            "network": self.network.state_dict(),
            "adam": self.adam.state_dict(),
            "mean_squares": self.mean_squares,
            "step": self.step,
        }

    def restore(self, state: dict[str, Any]) -> None:
        """Go on from what `state` gave."""
        self.network.load_state_dict(state["network"])
        self.adam.load_state_dict(state["adam"])
        self.mean_squares = state["mean_squares"]
        self.step = state["step"]

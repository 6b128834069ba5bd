"""Muon (Jordan and others 2024): momentum whose singular values are all set to one."""

import torch
from torch import Tensor

# Directions that are this much weaker than the mean are noise, and are not raised in full.
DAMPING = 1e-3


def orthogonalised(matrix: Tensor) -> Tensor:
    """Give the nearest orthogonal matrix. PyTorch's own Muon finds it in bfloat16, which most processors emulate."""
    if len(matrix) < matrix.shape[1]:
        return orthogonalised(matrix.T).T
    squares, directions = torch.linalg.eigh(matrix.T @ matrix)
    scales = (squares.clamp(min=0) + DAMPING * squares.mean() + 1e-30).rsqrt()
    orthogonal: Tensor = matrix @ ((directions * scales) @ directions.T)
    return orthogonal


def direction(gradient: Tensor, velocity: Tensor, momentum: float) -> Tensor:
    """Add the gradient to the velocity, and give the direction to step against."""
    velocity.lerp_(gradient, 1 - momentum)
    scale: float = max(1, len(gradient) / gradient.shape[1]) ** 0.5
    return scale * orthogonalised(gradient.lerp(velocity, momentum))

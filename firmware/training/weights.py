"""Reads and writes the product's weights, and writes the sample that a test checks them by."""

import gzip
import struct
from copy import deepcopy
from pathlib import Path

import torch
from torch import Tensor

from examples import FEATURE_ONE
from model import GainNetwork, resting_state

SCALE_ONE = 1 << 24
LARGEST_WEIGHT = 127
SAMPLE_FRAMES = 100


def read(path: Path) -> GainNetwork:
    network = GainNetwork()
    with path.open("rb") as file, torch.no_grad():
        for weights, biases in network.layers():
            outputs, inputs = weights.shape
            if file.read(8) != struct.pack(">ii", inputs, outputs):
                raise SystemExit(f"{path} is for a network of another shape; leave out --onward")
            for output in range(outputs):
                scale, bias, *whole = struct.unpack(f">ii{inputs}b", file.read(8 + inputs))
                weights[output] = torch.tensor(whole) * (scale / SCALE_ONE)
                biases[output] = bias / FEATURE_ONE
    return network


def write(network: GainNetwork, path: Path) -> GainNetwork:
    """Rounds each weight to 8 bits, and returns the network that the file then describes."""
    rounded = deepcopy(network).requires_grad_(False)
    parts = []
    for weights, biases in rounded.layers():
        parts.append(struct.pack(">ii", weights.shape[1], weights.shape[0]))
        for row, bias in zip(weights, biases, strict=True):
            scale = int(row.abs().max() * SCALE_ONE / LARGEST_WEIGHT) + 1
            whole = (row * SCALE_ONE / scale).round()
            parts.append(struct.pack(">ii", scale, round(float(bias) * FEATURE_ONE)))
            parts.append(whole.to(torch.int8).numpy().tobytes())
            row.copy_(whole * scale / SCALE_ONE)
    path.write_bytes(b"".join(parts))
    return rounded


def write_sample(network: GainNetwork, features: Tensor, path: Path) -> None:
    """Each frame is its features in 16 bits, and then its gains in floating point."""
    features = features[:SAMPLE_FRAMES]
    with torch.no_grad():
        gains = network(features[:, None].float() / FEATURE_ONE, resting_state(1))[0][:, 0]
    frames = [
        described.numpy().astype(">i2").tobytes() + gained.numpy().astype(">f4").tobytes()
        for described, gained in zip(features, gains, strict=True)
    ]
    path.write_bytes(gzip.compress(b"".join(frames), mtime=0))

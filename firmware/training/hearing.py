"""Applies gains as the receiver does, and judges what the line would then carry."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn

from examples import HOP
from model import BINS

SIZE = 256
FIRST_BIN = 4
BIN_HZ = 8000 / SIZE
SINE_WINDOW = torch.sin(torch.pi * (torch.arange(2 * HOP) + 0.5) / (2 * HOP))

# ESTOI (Jensen and Taal, 2016) takes third octaves in frames of 25.6 ms, thirty frames at a time.
EAR_HOP = 102
EAR_WINDOW = torch.hann_window(2 * EAR_HOP + 2, periodic=False)[1:-1]
SEGMENT_FRAMES = 30
THIRD_EDGES = 150 * 2 ** ((torch.arange(2, 14) - 0.5) / 3) / BIN_HZ
EAR_BINS = torch.arange(FIRST_BIN + 2, FIRST_BIN + BINS - 1)
THIRDS = (
    torch.minimum(EAR_BINS[:, None] + 0.5, THIRD_EDGES[1:])
    - torch.maximum(EAR_BINS[:, None] - 0.5, THIRD_EDGES[:-1])
).clamp(min=0)

# With this scale the powers of a frame's bins add up to one at 0 dBm0.
EAR_SCALE = float(2 / (SIZE * EAR_WINDOW.square().sum()).sqrt())
INAUDIBLE_POWER = 10 ** (-64 / 10)
PAUSE_BELOW_DBM0 = -59
QUIET_PAUSE_DBM0 = -78
HARD_ESTOI = 0.78
EASY_ESTOI = 0.9


@dataclass(frozen=True)
class Faults:
    """Each has one value for each row."""

    estoi: Tensor
    has_estoi: Tensor
    spectrum: Tensor
    level: Tensor
    excess: Tensor
    pause_noise: Tensor
    waveform_db: Tensor


def cleaned(voice: Tensor, expansion: Tensor, gains: Tensor) -> Tensor:
    """The voice has one hop more than there are frames of gains, and loses one at each end."""
    spectrum = torch.fft.rfft(voice.unfold(1, 2 * HOP, HOP) * SINE_WINDOW, SIZE)
    every = nn.functional.pad(gains, (FIRST_BIN, SIZE // 2 + 1 - FIRST_BIN - BINS), "replicate")
    gained = torch.view_as_complex(torch.view_as_real(spectrum) * every[..., None])
    frames = torch.fft.irfft(gained, SIZE)[..., : 2 * HOP] * SINE_WINDOW
    early, late = torch.split(frames, HOP, dim=2)
    return (late[:, :-1] + early[:, 1:]).flatten(1) * expansion[:, HOP:-HOP]


def powers(x: Tensor) -> Tensor:
    halves = x[:, : x.shape[1] // EAR_HOP * EAR_HOP].reshape(len(x), -1, EAR_HOP)
    frames = torch.cat([halves[:, :-1], halves[:, 1:]], dim=2) * (EAR_WINDOW * EAR_SCALE)
    spectrum = torch.fft.rfft(frames, SIZE)[..., int(EAR_BINS[0]) : int(EAR_BINS[-1]) + 1]
    return torch.as_tensor(spectrum.real.square() + spectrum.imag.square())


def standardised(x: Tensor, dim: int) -> Tensor:
    x = x - x.mean(dim, keepdim=True)
    return x * (x.square().sum(dim, keepdim=True) + 1e-10).rsqrt()


def estoi(sent: Tensor, heard: Tensor, speaking: Tensor) -> tuple[Tensor, Tensor]:
    """The score of each row with its pauses cut out, and whether it has speech enough for one."""
    order = torch.argsort(~speaking, dim=1, stable=True)[..., None].expand(-1, -1, THIRDS.shape[1])
    shapes = []
    for power in (sent, heard):
        thirds = (power @ THIRDS + INAUDIBLE_POWER / 1000).sqrt().gather(1, order)
        shapes.append(standardised(standardised(thirds.unfold(1, SEGMENT_FRAMES, 3), 3), 2))
    scores = (shapes[0] * shapes[1]).sum(2).mean(2)
    whole = 3 * torch.arange(scores.shape[1]) + SEGMENT_FRAMES <= speaking.sum(1, keepdim=True)
    return masked_mean(scores, whole), whole.any(1)


def masked_mean(x: Tensor, mask: Tensor) -> Tensor:
    return (x * mask).sum(1) / mask.sum(1).clamp(min=1)


def judge(line: Tensor, output: Tensor, top_bin: Tensor) -> Faults:
    """Compares the output with the far line, below the top of each row's voice channel."""
    carried = (top_bin[:, None] >= EAR_BINS)[:, None]
    sent, heard = powers(line) * carried, powers(output) * carried
    sent_db, heard_db = (10 * torch.log10(p.sum(2) + INAUDIBLE_POWER) for p in (sent, heard))
    peak_db = sent_db.amax(1, keepdim=True).clamp(min=-30)
    score, has_score = estoi(sent, heard, sent_db > peak_db - 37)

    # The fourth root of power is near to loudness, so faint parts of speech count too.
    floor = INAUDIBLE_POWER / 100
    error = ((heard + floor).sqrt().sqrt() - (sent + floor).sqrt().sqrt()).square().sum(2).mean(1)
    spectrum = error / 10 ** (peak_db[:, 0] / 20)

    huber = nn.functional.smooth_l1_loss(heard_db, sent_db, reduction="none", beta=1.5)
    loudest_near_db = nn.functional.max_pool1d(sent_db, 3, stride=1, padding=1)
    excess = (heard_db - loudest_near_db - 2).relu().square().mean(1)
    level = masked_mean(huber, sent_db > peak_db - 27)

    pause = nn.functional.max_pool1d(sent_db, 5, stride=1, padding=2) < PAUSE_BELOW_DBM0
    noise_db = 10 * torch.log10(heard.sum(2) + 10 ** (QUIET_PAUSE_DBM0 / 10)) - QUIET_PAUSE_DBM0
    left = (output - line).square().mean(1) / (line.square().mean(1) + INAUDIBLE_POWER)
    waveform_db = 10 * torch.log10(left + 0.001)
    return Faults(
        score, has_score, spectrum, level, excess, (noise_db * pause).mean(1), waveform_db
    )


def loss(faults: Faults, with_tones: Tensor, in_bypass: Tensor) -> Tensor:
    """Speech is judged mostly by intelligibility, and the line's own tones by their level.

    A listener who can follow the words without effort begins to notice their level, so it counts
    for more the clearer they are. Only in bypass is the wanted signal in phase with the output, so
    that waveforms can be compared.
    """
    unclear = (1 - faults.estoi) * (faults.has_estoi & ~with_tones)
    ease = ((faults.estoi.detach() - HARD_ESTOI) / (EASY_ESTOI - HARD_ESTOI)).clamp(0, 1)
    expanded = (
        unclear
        + 0.3 * faults.spectrum
        + torch.where(with_tones, 0.1, 0.018 + 0.09 * ease) * faults.level
        + 0.002 * faults.excess
        + 0.005 * faults.pause_noise
    )
    linear = 0.5 * unclear + 0.3 * faults.spectrum + 0.03 * (faults.waveform_db + 30)
    return torch.where(in_bypass, linear, expanded).mean()

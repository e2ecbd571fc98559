"""Makes the examples, trains the network and writes its weights. The script `train` runs this."""

import argparse
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch

import descent
import examples
import talkers
import weights
from examples import Examples
from model import GainNetwork

FIRMWARE = Path(__file__).resolve().parent.parent
PACKAGE = "resources/org/lincompex/receive/noise"
WEIGHTS = FIRMWARE / "src/main" / PACKAGE / "weights.bin"
SAMPLE = FIRMWARE / "src/test" / PACKAGE / "trainer-gains.bin.gz"
SYNTHETIC_SPEECH = FIRMWARE / "src/main/resources/org/lincompex/bench/speech/synthetic-speech.wav"

CLIPS_PER_SET = 500
HELD_OUT_CLIPS = 128
REPORT_STEPS = 500


def kept(path: Path, make: Callable[[], Examples]) -> Examples:
    """Examples take minutes to make, so they stay on disk for the next run."""
    if not path.exists():
        print(f"making {path.name}", flush=True)
        partial = path.with_suffix(".part")
        make().save(partial)
        partial.rename(path)
    return Examples.load(path)


def run(options: argparse.Namespace) -> None:
    everyone = talkers.find(options.speech)

    def examples_of(held_out: bool, clips: int, seed: int) -> Examples:
        chosen = [talker for talker in everyone if talker.held_out == held_out]
        name = f"{'held-out' if held_out else 'training'}-{seed}.pt"
        return kept(
            options.examples / name, lambda: examples.make(chosen, clips, options.class_path, seed)
        )

    sets = [examples_of(False, CLIPS_PER_SET, 100 * options.seed + i) for i in range(options.sets)]
    held_out = examples_of(True, HELD_OUT_CLIPS, options.seed + 1)
    torch.manual_seed(options.seed)
    network = weights.read(WEIGHTS) if options.onward else GainNetwork()
    losses = []
    for loss in descent.train(network, sets, options.steps, options.seed):
        losses.append(loss)
        if len(losses) % REPORT_STEPS == 0:
            print(f"step {len(losses)}: loss {np.mean(losses[-REPORT_STEPS:]):.4f}", flush=True)
            torch.save(network.state_dict(), options.examples / "network.pt")

    rounded = weights.write(network, WEIGHTS)
    # The sample goes into the project, so its speech is the project's own.
    synthetic = talkers.Talker("project", "en", "synthetic", (SYNTHETIC_SPEECH,))
    clip = examples.make([synthetic], 1, options.class_path, options.seed)
    weights.write_sample(rounded, clip.features[0, 50:], SAMPLE)
    plain, learned = descent.held_out_estoi(rounded, held_out)
    print(f"ESTOI of the held-out talkers: {plain:.3f} without the network, {learned:.3f} with it")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="train", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=6000)
    parser.add_argument("--sets", type=int, default=4, help="each is two hours of examples")
    parser.add_argument("--onward", action="store_true", help="start from the product's weights")
    for name in ("--speech", "--examples"):
        parser.add_argument(name, type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--class-path", required=True, help=argparse.SUPPRESS)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    run(parser.parse_args())

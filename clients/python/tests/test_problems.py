"""The expected facts are those of the CEC2005 report by Suganthan et al."""

import numpy as np
import pytest

from trialbook import Client


def test_a_problem_tells_its_bounds_and_protocol(lab: Client) -> None:
    rastrigin = lab.problem("cec2005", "F9", 30)

    assert (list(rastrigin.lower), list(rastrigin.upper)) == ([-5] * 30, [5] * 30)
    assert (rastrigin.optimum, rastrigin.budget, rastrigin.runs) == (-330, 300_000, 25)
    assert rastrigin.checkpoints == [1_000, 10_000, 100_000, 300_000]
    assert rastrigin.bounded and not rastrigin.noisy
    assert not lab.problem("cec2005", 7, 10).bounded


def test_a_noisy_problem_has_fresh_noise_that_its_seed_repeats(lab: Client) -> None:
    noisy, same = (lab.problem("cec2005", 4, 10, noise_seed=1) for _ in range(2))
    point = np.zeros(10)

    first, second = noisy(point), noisy(point)

    assert noisy.noisy
    assert first != second
    assert first == same(point)


def test_rows_are_points(lab: Client) -> None:
    sphere = lab.problem("yao", 1, 3)

    assert list(sphere([[1, 2, 3], [0, 0, 0.5]])) == [14, 0.25]
    with pytest.raises(ValueError, match=r"shape \(3, 2\)"):
        sphere(np.zeros((3, 2)))

import math

import numpy as np
import pytest

from trialbook import Client, RequestError, TrialbookError
from trialbook.logged_run import LoggedRun


def open_run(lab: Client, campaign: str, seed: int = 2**62 + 1) -> LoggedRun:
    return lab.log(
        campaign, "mine", suite="lab", function="beam", dimension=2, measure="value", seed=seed
    )


def test_a_trace_of_several_batches_comes_back_exactly(lab: Client, name: str) -> None:
    best = np.sort(np.random.default_rng(1).lognormal(sigma=100, size=2_500))[::-1]
    own = np.resize([math.nan, math.inf, -math.inf, 5e-324, 0.1], len(best))

    with open_run(lab, name) as run:
        for entry in range(len(best)):
            run.record(np.int64(10 * entry + 10), best[entry], seed=own[entry])

    traces = lab.campaign(name).traces(function="beam")
    np.testing.assert_array_equal(traces["best"], best)
    np.testing.assert_array_equal(traces["seed_"], own)
    assert set(traces["seed"]) == {2**62 + 1}


def test_an_exception_fails_the_run_and_the_next_attempt_replaces_it(
    lab: Client, name: str
) -> None:
    with pytest.raises(ZeroDivisionError), open_run(lab, name) as run:
        run.record(10, 1.0)
        run.record(20, 1 / 0)
    assert lab._api.get(f"runs/{run.id}")["run"]["failure"].startswith("ZeroDivisionError")

    with open_run(lab, name) as run:
        run.record(10, 3.0)

    assert list(lab.campaign(name).runs().value) == [3.0]


def test_a_trace_that_the_server_refuses_fails_the_run(lab: Client, name: str) -> None:
    with pytest.raises(RequestError, match="evaluations"), open_run(lab, name) as run:
        run.record(20, 2.0)
        run.record(10, 1.0)

    assert list(lab.campaign(name).runs().status) == ["failed"]


def test_new_results_for_a_finished_run_are_not_dropped_in_silence(lab: Client, name: str) -> None:
    with open_run(lab, name) as run:
        run.record(10, 3.0)

    with pytest.raises(TrialbookError, match="is finished"), open_run(lab, name) as again:
        again.record(10, 1.0)

    assert list(lab.campaign(name).runs().value) == [3.0]

from pathlib import Path

import numpy as np
import pytest

from trialbook import CampaignError, Client, RequestError, TrialbookError, TrialbookWarning
from trialbook.campaign import Campaign

SMALL = "runs: 2\nbudget: 200\nalgorithms: [de]\nproblems: [{suite: yao, functions: 1}]\n"


def test_runs_have_the_servers_own_numbers_and_the_specs_labels(
    lab: Client, study: Campaign
) -> None:
    listed = lab._api.get("runs", {"campaign": study.name})["items"]

    runs = study.runs()

    assert set(runs.algorithm) == {"NA", "=JADE, <b>", "007"}
    assert len(runs[runs.function == 9]) == 18
    assert set(zip(runs.seed, runs.error, strict=True)) == {
        (run["seed"], run["result"]) for run in listed
    }


def test_traces_have_every_generation_and_end_at_the_runs_results(study: Campaign) -> None:
    runs = study.runs().query("algorithm == 'NA' and function == 9")

    traces = study.traces(algorithm="NA", function="F9")

    assert list(traces[traces.repetition == 1].evaluations) == list(range(20, 601, 20))
    assert dict(traces.groupby("seed").best.last()) == dict(zip(runs.seed, runs.error, strict=True))
    assert len(study.traces()) == 2 * 6 * (30 + 20 + 10)


def test_a_filter_that_matches_no_trace_is_an_error(study: Campaign) -> None:
    with pytest.raises(TrialbookError, match="No finished run .* has .*'jade'"):
        study.traces(algorithm="jade")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_is_read_as_it_was_saved(
    lab: Client, name: str, tmp_path: Path, encoding: str
) -> None:
    file = tmp_path / "study.yaml"
    file.write_text(f"name: '{name}'\n{SMALL}", encoding=encoding, newline="\r\n")

    campaign = lab.run(file)

    assert (campaign.name, campaign.status(), len(campaign.runs())) == (name, "finished", 2)


def test_a_dictionary_may_hold_ranges_and_numpy_values(lab: Client, name: str) -> None:
    spec = {
        "runs": np.int64(1),
        "budget": 2e2,
        "algorithms": [{"use": "de", "sweep": {"F": np.array([0.25, 0.5])}}],
        "problems": [{"suite": "yao", "functions": range(1, 4)}],
    }

    runs = lab.run(spec, name=name).runs()

    assert set(runs.algorithm) == {"de (F=0.25)", "de (F=0.5)"}
    assert set(runs.function) == {1, 2, 3}


def test_a_bad_spec_gets_the_servers_message(lab: Client) -> None:
    with pytest.raises(RequestError, match="cobide") as refusal:
        lab.submit("name: bad\n" + SMALL.replace("[de]", "[cobidee]"))

    assert refusal.value.status == 400


def test_waiting_ends_at_the_time_out_or_when_the_campaign_is_cancelled(lab: Client) -> None:
    endless = lab.submit("name: endless notebook\n" + SMALL.replace("200", "1e9"))
    try:
        with pytest.raises(TimeoutError, match="0 of the 2 runs"):
            endless.wait(timeout=0)
    finally:
        lab._api.post("campaigns/endless notebook/cancel", b"")

    with pytest.raises(CampaignError, match="Its status is cancelled"):
        endless.wait()
    with pytest.warns(TrialbookWarning, match="The others have no traces"):
        assert endless.traces().empty
    assert endless.runs().error.isna().all()


def test_a_folder_without_a_server_is_named(tmp_path: Path) -> None:
    with pytest.raises(TrialbookError, match=f"No server runs on {tmp_path}"):
        Client(data=tmp_path)


def test_an_address_needs_its_scheme() -> None:
    with pytest.raises(TrialbookError, match="must look like http://localhost:8080"):
        Client("localhost:8080")

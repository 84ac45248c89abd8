import json
import subprocess
import sys
from pathlib import Path

import pytest

from trialbook import Client, Problem, TrialbookError

PROMISED = [name for name in vars(Problem) if not name.startswith("_")]

# It fails unless a real run's problem has all that the type promises.
RANDOM_SEARCH = f"""
from trialbook import Problem

def optimize(problem: Problem) -> None:
    for name in {PROMISED}:
        getattr(problem, name)
    while problem.running:
        problem(problem.rng.uniform(problem.lower, problem.upper))
"""


def spec_of(algorithm: object) -> dict[str, object]:
    problems = [{"suite": "yao", "functions": 1}]
    return {"runs": 2, "budget": 50, "algorithms": [algorithm], "problems": problems}


def test_a_file_runs_through_the_local_command(
    lab: Client, name: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("guess.py").write_text(RANDOM_SEARCH)

    runs = lab.run(spec_of({"file": "guess.py"}) | {"Name": name}).runs()

    assert "record" in PROMISED
    assert list(runs.algorithm) == ["guess", "guess"]
    assert set(zip(runs.origin, runs.evaluations, strict=True)) == {("computed", 50)}


@pytest.mark.parametrize("algorithm", [{"File": "guess.py"}, {"command": ["R"]}, "guess.py"])
def test_submitting_a_program_says_what_works(
    lab: Client, name: str, tmp_path: Path, algorithm: object
) -> None:
    (tmp_path / "guess.py").write_text(RANDOM_SEARCH)
    (tmp_path / "spec.json").write_text(json.dumps(spec_of(algorithm)))

    with pytest.raises(TrialbookError, match=r"Use run\(\)"):
        lab.submit(tmp_path / "spec.json", name)


def test_a_server_of_another_data_folder_gets_no_file(
    lab: Client, name: str, tmp_path: Path
) -> None:
    elsewhere = Client(lab._api.url, data=tmp_path)

    with pytest.raises(TrialbookError, match="trialbook push"):
        elsewhere.run(spec_of({"file": "guess.py"}), name)


def test_the_problem_type_is_imported_without_pandas() -> None:
    check = "import sys; from trialbook import Problem; sys.exit('pandas' in sys.modules)"

    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0

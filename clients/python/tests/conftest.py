"""These tests need a running `trialbook serve`, whose data folder TRIALBOOK_DATA names."""

import os
import uuid

import pytest

from trialbook import Client
from trialbook.campaign import Campaign


@pytest.fixture(scope="session")
def lab() -> Client:
    # Never the developer's own data folder.
    data = os.environ["TRIALBOOK_DATA"]
    return Client(data=data, command=os.environ.get("TRIALBOOK_TEST_COMMAND", "trialbook"))


@pytest.fixture
def name() -> str:
    """A campaign's name that is free, and has all that a URL treats specially."""
    return f"étude {uuid.uuid4().hex[:8]} a/b?c#d%e+f"


@pytest.fixture(scope="session")
def study(lab: Client) -> Campaign:
    """Its labels are ones that pandas or a spreadsheet would not leave alone."""
    spec = {
        "name": f"notebook {uuid.uuid4().hex[:8]}",
        "runs": 6,
        "budget": 600,
        "algorithms": [
            {"use": "de", "label": "NA", "NP": 20},
            {"use": "jade", "label": "=JADE, <b>", "NP": 30},
            {"use": "cobide", "label": "007", "NP": 60},
        ],
        "problems": [{"suite": "cec2005", "functions": [1, 9], "dimensions": 10}],
    }
    return lab.run(spec)

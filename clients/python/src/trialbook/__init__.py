"""Trialbook from Python: `Problem` for an algorithm's file, and `Client` for notebooks."""

from typing import TYPE_CHECKING

from trialbook.errors import CampaignError, RequestError, TrialbookError, TrialbookWarning
from trialbook.problem import Problem

if TYPE_CHECKING:
    from trialbook.client import Client

__all__ = [
    "CampaignError",
    "Client",
    "Problem",
    "RequestError",
    "TrialbookError",
    "TrialbookWarning",
]


def __getattr__(name: str) -> "type[Client]":
    """Imports the client on first use, so that an algorithm's runs do not wait for pandas."""
    if name != "Client":
        raise AttributeError(f"module 'trialbook' has no attribute {name!r}")
    from trialbook.client import Client

    return Client

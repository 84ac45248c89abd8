"""Requests to a server's REST API."""

import json
import math
from collections.abc import Mapping
from http import HTTPStatus
from pathlib import PurePath
from typing import Any
from urllib.parse import quote, urlsplit

import numpy as np
import requests

from trialbook.errors import RequestError, TrialbookError

Query = Mapping[str, object]

CONNECT_SECONDS = 10
LOOPBACK_HOSTS = ("localhost", "127.0.0.1", "::1")


def route(*segments: object) -> str:
    """A path under /api/v1, in which a user's text stays one segment."""
    return "/".join(quote(str(segment), safe="") for segment in segments)


def to_json(value: object) -> bytes:
    return json.dumps(_plain(value), ensure_ascii=False).encode()


def _plain(value: object) -> object:
    """The value in JSON's own types. The API spells NaN and the infinities as strings."""
    if isinstance(value, np.generic):
        return _plain(value.item())
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    if hasattr(value, "__array__"):
        return _plain(np.asarray(value).tolist())
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return str(value) if isinstance(value, PurePath) else value


class Api:
    """One server, and the token for it."""

    def __init__(self, url: str, token: str | None) -> None:
        self.url = url.strip().rstrip("/").removesuffix("/api/v1")
        parts = urlsplit(self.url)
        if parts.scheme not in ("http", "https") or not parts.hostname:
            raise TrialbookError(
                f"The server's address must look like http://localhost:8080, but is '{url}'."
            )
        self._token = token
        self._session = requests.Session()
        self._session.auth = self._authorize
        # A proxy that the environment names cannot reach this machine's own server.
        self._session.trust_env = parts.hostname not in LOOPBACK_HOSTS

    def get(self, path: str, query: Query | None = None) -> Any:
        return self._parse(self.download(path, query))

    def post(self, path: str, body: bytes, query: Query | None = None) -> Any:
        return self._parse(self._send("POST", path, query, body))

    def download(self, path: str, query: Query | None = None) -> requests.Response:
        """The answer, whose body is not read yet."""
        return self._send("GET", path, query, None)

    def _authorize(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        if self._token:
            request.headers["Authorization"] = f"Bearer {self._token.strip()}"
        return request

    def _send(
        self, method: str, path: str, query: Query | None, body: bytes | None
    ) -> requests.Response:
        parameters: dict[str, Any] = dict(query or {})
        try:
            # Following a redirect would turn a POST into a GET, which seems to succeed.
            response = self._session.request(
                method,
                f"{self.url}/api/v1/{path}",
                params=parameters,
                data=body,
                headers={"Content-Type": "application/json"},
                timeout=(CONNECT_SECONDS, None),
                allow_redirects=False,
                stream=True,
            )
        except requests.RequestException as failure:
            raise TrialbookError(
                f"The server {self.url} is unreachable. Is 'trialbook serve' running there?"
            ) from failure
        if response.status_code >= HTTPStatus.MULTIPLE_CHOICES:
            raise RequestError(self._cause_of(response), response.status_code)
        return response

    def _cause_of(self, refusal: requests.Response) -> str:
        if refusal.is_redirect:
            return f"{self.url} redirects to {refusal.headers['Location']}. Use that address."
        try:
            return str(refusal.json()["detail"])
        except (ValueError, KeyError, TypeError):
            return f"{self.url} answered with HTTP status {refusal.status_code}."

    def _parse(self, response: requests.Response) -> Any:
        try:
            return response.json()
        except ValueError as failure:
            raise TrialbookError(
                f"{self.url} does not answer as a Trialbook server does."
            ) from failure

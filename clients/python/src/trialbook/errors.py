"""What the client raises and warns of."""


class TrialbookError(Exception):
    """Anything that the client could not do. The message names the cause."""


class RequestError(TrialbookError):
    """The server refused a request. `status` is the HTTP status."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status


class CampaignError(TrialbookError):
    """A campaign ended with runs that did not finish."""


class TrialbookWarning(UserWarning):
    """Something that a reader of the results must know."""

"""The base classes of the errors and warnings, which have a subclass for each kind."""

from typing import ClassVar


class VargcError(ValueError):
    """A call gave no result. The message names the cause and the cure."""

    kind: ClassVar[str] = ""


class VargcWarning(UserWarning):
    """Something to know about a result. Places count from 0, and are None where they do not apply."""

    kind: ClassVar[str] = ""
    cause = ""
    channel: int | None = None
    sample: int | None = None
    trial: int | None = None
    recording: int | None = None
    window: int | None = None
    count: int | None = None


def error_of(kind: str, message: str) -> VargcError:
    return next((own for own in VargcError.__subclasses__() if own.kind == kind), VargcError)(message)


def warning_of(kind: str, message: str) -> VargcWarning:
    return next((own for own in VargcWarning.__subclasses__() if own.kind == kind), VargcWarning)(message)


def refusal(message: str) -> VargcError:
    return error_of("invalid_argument", message)

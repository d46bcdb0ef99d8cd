"""The one error that users are meant to see."""

from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The message names the cause and the fix."""


def unknown(what: str, value: object, valid: Iterable[str]) -> InputError:
    return InputError(f"Unknown {what} {str(value)[:60]!r}. Choose from: {', '.join(valid)}.")

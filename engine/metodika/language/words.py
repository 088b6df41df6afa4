"""A text in one or several languages."""

from collections.abc import Mapping
from typing import Any

from metodika.errors import MetodikaError

LANGUAGES = ("en", "ru", "uk")
Words = Mapping[str, str]


def require_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise MetodikaError(f"there is no language `{lang!s:.20}`", hint=f"Write one of: {', '.join(LANGUAGES)}.")
    return lang


def read_words(node: Any) -> Words:
    """A text that names no language is filed under `en`, which every language falls back to."""
    if node is None:
        return {}
    return {str(lang): str(text).strip() for lang, text in (node if isinstance(node, dict) else {"en": node}).items()}


def say(words: Words | None, lang: str = "en") -> str:
    return (words.get(lang) or words.get("en") or next(iter(words.values()))) if words else ""

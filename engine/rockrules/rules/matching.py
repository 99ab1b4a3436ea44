"""When two spellings count as the same word."""

import re
import unicodedata
from functools import lru_cache

_SAME_SIGN = str.maketrans({"’": "'", "′": "'", "´": "'", "`": "'", "‘": "'", "º": "°", "⩽": "≤", "⩾": "≥"})
_DECIMAL_MARK = re.compile(r"(?<=\d)[.,](?=\d)")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)\s*[-–/]\s*(?=\d)")
_LEADING_MINUS = re.compile(r"^\s*[-−](?=\d)")
_IGNORED = re.compile(r"[^\w<>≤≥'+%\0\1]|_")


@lru_cache(maxsize=16384)
def match_key(text: str) -> str:
    """Drop case, accents, spacing and punctuation; keep the signs and marks that change a meaning."""
    text = text.replace("\0", "").replace("\1", "")
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.translate(_SAME_SIGN))
    text = text.casefold().replace("<=", "≤").replace(">=", "≥")
    text = _LEADING_MINUS.sub("\1", _BETWEEN_DIGITS.sub("\1", _DECIMAL_MARK.sub("\0", text)))
    return _IGNORED.sub("", text).replace("\0", ".").replace("\1", "-")

"""Telling what is plainly not FIXatdl from the other files of a folder or a ZIP.

A file that may be a provider's, however broken, is never skipped: its strategies would
then go missing from the module with no more than a notice.
"""

import re
from pathlib import PurePosixPath

HEAD = 2**16
"""So many bytes are enough to find a root element."""

MACOS_FOLDER = "__MACOSX"

_OURS = (".xml", ".atdl", ".fixatdl")
_BACKUPS = (".bak", ".old", ".orig", ".swp", ".tmp", "~")
_ARCHIVES = (".zip", ".7z", ".gz", ".tar", ".tgz", ".rar")
_ROOT = re.compile(
    rb"(?s)[^<\w]*+(?:(?:<\?.*?\?>|<!--.*?-->|<![A-Z][^>]*+>)\s*+)*+"
    rb"<(?:[\w.-]++:)?([\w.-]++)[\s/>]"
)
_STRATEGY = re.compile(rb"(?i)<(?:[\w.-]++:)?Strateg(?:y|ies)[\s/>]")
_FAILED_DOWNLOAD = re.compile("^html$|error|^fault$|exception|envelope|response")
"""The roots of what servers send in place of a file."""
_ROOTS = {
    "schema": "it is an XML schema",
    "amendments": "it is an amendment, which applies only where --amend names it",
}


def by_name(name: str) -> str | None:
    """Why a file or a folder of this name is skipped, if it is."""
    if name == MACOS_FOLDER:
        return "it holds what macOS adds to an archive"
    if name.startswith("."):
        return "it is hidden"
    if name.lower().endswith(_BACKUPS):
        return "it is a backup"
    if name.lower().endswith(_ARCHIVES):
        return "an archive is opened only where it is named as a source"
    return None


def by_content(name: str, head: bytes) -> str | None:
    """Why a file that starts with these bytes is skipped, if it is."""
    head = head.replace(b"\0", b"")  # UTF-16 and UTF-32 then read as ASCII.
    match = _ROOT.match(head)
    root = match[1].decode().lower() if match else None
    if root in _ROOTS:
        return _ROOTS[root]
    if PurePosixPath(name).suffix.lower() not in _OURS:
        return None if root == "strategies" else "it is not FIXatdl"
    if match is None or _FAILED_DOWNLOAD.search(root or "") or _STRATEGY.search(head):
        return None
    return f"its root element is {match[1].decode()}, not Strategies"

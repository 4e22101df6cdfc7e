"""The orders that a later message may replace."""

import sqlite3

_MOST_BYTES = 40 * 2**20
_OVERHEAD = 180
"""What Python needs for an entry, beside its text."""


class History:
    """Bytes by key. When they outgrow their share of memory, they move to a temporary file.

    Nothing is ever dropped: an order may be replaced at any later time.
    """

    def __init__(self) -> None:
        self._recent: dict[bytes, bytes] = {}
        self._size = 0
        self._older: sqlite3.Connection | None = None

    def __bool__(self) -> bool:
        return bool(self._recent or self._older)

    def put(self, key: bytes, value: bytes) -> None:
        self._recent[key] = value
        self._size += _OVERHEAD + len(key) + len(value)
        if self._size > _MOST_BYTES:
            try:
                self._spill()
            except sqlite3.OperationalError as error:
                problem = f"cannot keep the orders in a temporary file ({error})"
                raise OSError(f"{problem}; set TMPDIR to a folder with room") from None

    def get(self, key: bytes) -> bytes | None:
        value = self._recent.get(key)
        if value is None and self._older is not None:
            query = "SELECT value FROM orders WHERE key = ?"
            [value] = self._older.execute(query, (key,)).fetchone() or [None]
        return value

    def forget(self, key: bytes) -> None:
        self._recent.pop(key, None)
        if self._older is not None:
            self._older.execute("DELETE FROM orders WHERE key = ?", (key,))

    def close(self) -> None:
        if self._older is not None:
            self._older.close()

    def _spill(self) -> None:
        if self._older is None:
            # With no name, SQLite makes a private file, and deletes it even after a crash.
            self._older = sqlite3.connect("")
            self._older.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA cache_size = -8000;"
                "CREATE TABLE orders (key BLOB PRIMARY KEY, value BLOB)"
            )
        insert = "INSERT OR REPLACE INTO orders VALUES (?, ?)"
        self._older.executemany(insert, self._recent.items())
        self._recent, self._size = {}, 0

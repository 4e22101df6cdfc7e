"""How large a provider's file may be. Each limit is far above any real file."""

MAX_BYTES = 16 * 2**20
MAX_ELEMENTS = 200_000
"""Counted in the file, and again after every reference is expanded."""
MAX_DEPTH = 64
"""Of elements, and of a rule or a layout after its references are expanded."""
MAX_RULE_SIZE = 1_000
"""Edits in one rule, after its EditRefs are expanded."""
MAX_NAME = 1_000
"""Characters in a name or an id."""
MAX_PRECISION = 100
MAX_GRID = 200
"""Rows or columns in a grid."""
MAX_LEGS = 1_000
"""For the least number of legs, which a ticket opens with."""
MAX_MEMBERS = 2_000
"""Entries in a ZIP, or files in a folder."""
MAX_UNPACKED = 64 * 2**20
"""Bytes in a ZIP, and in the FIXatdl files of a ZIP or a folder together."""

"""The last stage: putting files in place."""

from .applying import Changes, apply
from .planning import plan, replace_file

__all__ = ["Changes", "apply", "plan", "replace_file"]

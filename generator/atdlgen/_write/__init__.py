"""The last stage: putting files in place."""

from .applying import apply
from .planning import left_behind, plan, replace_file

__all__ = ["apply", "left_behind", "plan", "replace_file"]

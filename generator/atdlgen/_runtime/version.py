"""Keeps a module from running on a runtime that it was not generated for."""

RUNTIME = 1
"""Raised only when modules from earlier releases can no longer use this runtime."""


def require(runtime: int, module: str, command: str) -> None:
    if runtime != RUNTIME:
        raise ImportError(
            f"{module} was generated for atdlgen's runtime {runtime}, but its package "
            f"holds runtime {RUNTIME}. Regenerate it: {command}"
        )
